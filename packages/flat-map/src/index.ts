export type {
  Callback,
  Done,
  ItemFunction,
  Items,
  Options,
  Progress,
  TaskContext,
} from '@asynclets/core';
export { flatMap, flatMap as default } from './flat-map.js';
