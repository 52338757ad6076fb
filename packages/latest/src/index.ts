export type { TaskContext } from '@asynclets/core';
export { type Latest, type LatestOptions, latest, latest as default } from './latest.js';
