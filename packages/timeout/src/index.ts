export type { Callback, Done, TaskContext } from '@asynclets/core';
export type { TimeoutOptions } from './options.js';
export { timeout, timeout as default } from './timeout.js';
export { TimeoutError } from './timeout-error.js';
export { withTimeout } from './with-timeout.js';
