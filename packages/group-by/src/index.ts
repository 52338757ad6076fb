export type { Callback, Done, Items, Options, Progress, TaskContext } from '@asynclets/core';
export { groupBy, groupBy as default } from './group-by.js';
