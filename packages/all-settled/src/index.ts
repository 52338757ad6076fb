export type {
  Callback,
  Done,
  ItemFunction,
  Items,
  Options,
  Progress,
  TaskContext,
} from '@asynclets/core';
export { allSettled, allSettled as default } from './all-settled.js';
export { mapSettled } from './map-settled.js';
