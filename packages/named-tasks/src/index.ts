export type {
  Callback,
  Done,
  DoneContext,
  Options,
  Progress,
  SeriesOptions,
  TaskContext,
} from '@asynclets/core';
export { namedTasks, namedTasks as default } from './named-tasks.js';
export type { NamedTasks, NamedTasksMap, NamedTasksRun } from './types.js';
