export type { Callback, Done, DoneContext, Items, Progress, TaskContext } from '@asynclets/core';
export type { Runner } from './factory.js';
export type { RunParallelOptions } from './options.js';
export { parallel } from './parallel.js';
export { runParallel, runParallel as default } from './run-parallel.js';
