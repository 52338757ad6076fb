export type { CacheLimits, CacheSetOptions, Ttl } from '@asynclets/cache';
export { BatchCache, BatchCache as default } from './batch-cache.js';
export type {
  BatchCacheBaseOptions,
  BatchCacheOptions,
  BatchList,
  BatchReply,
  PositionalBatchCacheOptions,
} from './options.js';
