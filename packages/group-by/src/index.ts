export type {
  Callback,
  Done,
  ItemFunction,
  Items,
  Options,
  Progress,
  TaskContext,
} from '@asynclets/core';
export { groupBy, groupBy as default } from './group-by.js';
