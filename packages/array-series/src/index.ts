export type {
  Done,
  DoneContext,
  DropInCallback,
  Items,
  Options,
  Progress,
  SeriesOptions,
  TaskContext,
} from '@asynclets/core';
export { arraySeries, arraySeries as default } from './array-series.js';
