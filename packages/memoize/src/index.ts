// `Cache` is the class of a memoized function's `cache`.
export {
  Cache,
  type CacheLimits,
  type CacheLoader,
  type CacheOptions,
  type CacheSetOptions,
  type Ttl,
} from '@asynclets/cache';
export type { TaskContext } from '@asynclets/core';
export { type Memoized, type MemoizeOptions, memoize, memoize as default } from './memoize.js';
