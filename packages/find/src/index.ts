export type {
  Callback,
  Done,
  ItemFunction,
  Items,
  Options,
  Progress,
  TaskContext,
} from '@asynclets/core';
export { every } from './every.js';
export { type FindOptions, find, find as default } from './find.js';
export { some } from './some.js';
