import { Cache, type CacheLimits } from '@asynclets/cache';
import { expectTypeOf, test } from 'vitest';

interface Token {
  expiresIn: number;
}
declare const load: (scope: string[]) => Promise<Token>;
declare const limits: CacheLimits;

test('gives ttl the value and cacheKey the key', () => {
  const cache = new Cache({ load, ttl: (token) => token.expiresIn, cacheKey: (key) => key.join() });
  expectTypeOf(cache).toEqualTypeOf<Cache<string[], Token>>();
  expectTypeOf(cache.set([], { expiresIn: 1 }, { ttl: 1 })).toEqualTypeOf(cache);
  expectTypeOf(new Cache({ ...limits, load })).toEqualTypeOf(cache);
  // @ts-expect-error: a bare ttl
  cache.set([], { expiresIn: 1 }, 1);
  // @ts-expect-error: a date is no number of milliseconds
  new Cache({ load, ttl: () => new Date() });
});
