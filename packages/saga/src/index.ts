export type { Callback, Done, Progress, SeriesOptions, TaskContext } from '@asynclets/core';
export { saga, saga as default } from './saga.js';
export type { SagaCallbackStep, SagaOptions, SagaStep } from './types.js';
