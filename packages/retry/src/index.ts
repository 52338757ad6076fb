export type { Callback, Done, TaskContext } from '@asynclets/core';
export type { RetryContext } from './context.js';
export type { RetryOptions } from './policy.js';
export { type RetryDone, retry, retry as default } from './retry.js';
export { withRetry } from './with-retry.js';
