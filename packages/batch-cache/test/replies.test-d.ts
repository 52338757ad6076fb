import { BatchCache } from '@asynclets/batch-cache';
import { expectTypeOf, test } from 'vitest';

interface User {
  id: number;
}
declare const loadMany: (ids: number[]) => Promise<(User | Error | null)[]>;
declare const loadPairs: (keys: [number, string][]) => Promise<User[]>;

test('without keyOf, an Error in the reply is no value', () => {
  expectTypeOf(new BatchCache({ loadMany })).toEqualTypeOf<BatchCache<number, User>>();
  const inline = new BatchCache({
    loadMany: async (ids: number[]) => ids.map((id) => (id ? { id } : new Error('none'))),
  });
  expectTypeOf(inline.get(1)).resolves.toExtend<User | undefined>();
});

test('types cacheKey, ttl and the options of set', () => {
  const cache = new BatchCache({
    loadMany: loadPairs,
    keyOf: (user): [number, string] => [user.id, 'a'],
    cacheKey: (key) => key.join(),
    ttl: (user) => (user ? user.id : 0),
  });
  expectTypeOf(cache.set([1, 'a'], { id: 1 }, { ttl: 1 })).toEqualTypeOf<
    BatchCache<[number, string], User>
  >();
  // @ts-expect-error: a key may have no value
  new BatchCache({ loadMany, ttl: (user) => user.id });
});
