export type { Callback, Done, Progress, SeriesOptions, TaskContext } from '@asynclets/core';
export { doUntil } from './do-until.js';
export { doWhilst } from './do-whilst.js';
export { forever } from './forever.js';
export type { LoopOptions } from './types.js';
export { until } from './until.js';
export { whilst, whilst as default } from './whilst.js';
