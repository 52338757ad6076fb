export { Cache, Cache as default } from './cache.js';
export type { CacheLimits, CacheLoader, CacheOptions, CacheSetOptions, Ttl } from './options.js';
