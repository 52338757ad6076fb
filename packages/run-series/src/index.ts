export type { Callback, Done, DoneContext, Items, Progress, TaskContext } from '@asynclets/core';
export type { RunSeriesOptions } from './options.js';
export { runSeries, runSeries as default } from './run-series.js';
export { series } from './series.js';
