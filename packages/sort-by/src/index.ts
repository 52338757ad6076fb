export type { Callback, Done, ItemFunction, Items, Progress, TaskContext } from '@asynclets/core';
export type { SortKey } from './keys.js';
export { type SortByOptions, sortBy, sortBy as default } from './sort-by.js';
