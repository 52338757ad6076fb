export type { TaskContext } from '@asynclets/core';
export { asap } from './asap.js';
export { type AtLeastOptions, atLeast } from './at-least.js';
export type { SleepOptions } from './options.js';
export { sleep, sleep as default } from './sleep.js';
