export type {
  Callback,
  Done,
  ItemFunction,
  Items,
  Options,
  Progress,
  TaskContext,
} from '@asynclets/core';
export { filter, filter as default } from './filter.js';
export { reject } from './reject.js';
