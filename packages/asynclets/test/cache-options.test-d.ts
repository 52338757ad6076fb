import type { BatchCacheOptions, CacheLimits, CacheOptions, MemoizeOptions } from 'asynclets';
import { expectTypeOf, test } from 'vitest';

test('by default, the ttl in an options type is a number', () => {
  expectTypeOf<CacheOptions<string, Date>>().toExtend<CacheLimits>();
  expectTypeOf<BatchCacheOptions<string, Date>>().toExtend<CacheLimits>();
  expectTypeOf<MemoizeOptions<[string]>>().toExtend<CacheLimits>();
});
