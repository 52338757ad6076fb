export type { CacheLimits, Ttl } from '@asynclets/cache';
export type { Key, TaskContext } from '@asynclets/core';
export { type Memoized, type MemoizeOptions, memoize, memoize as default } from './memoize.js';
