import { BatchCache } from '@asynclets/batch-cache';
import { expectTypeOf, test } from 'vitest';

interface User {
  id: number;
}
declare const loadMany: (ids: number[]) => Promise<User[]>;
declare const loadSome: (ids: readonly number[]) => Promise<(User | null)[]>;
const users = new BatchCache({ loadMany, keyOf: (user) => user.id });

test('infers keys and values', () => {
  expectTypeOf(users).toEqualTypeOf<BatchCache<number, User>>();
  const some = new BatchCache({ keyOf: (user) => user.id, loadMany: loadSome });
  expectTypeOf(some).toEqualTypeOf<BatchCache<number, User>>();
  expectTypeOf(users.get(1)).toEqualTypeOf<Promise<User | undefined>>();
  expectTypeOf(users.getMany(new Set([1]))).toEqualTypeOf<Promise<(User | undefined)[]>>();
  expectTypeOf(users.getByQuery('a', async (text) => [text.length])).toEqualTypeOf<
    Promise<User[]>
  >();
  expectTypeOf(users.getValuesByQuery('a', () => loadSome([]))).toEqualTypeOf<Promise<User[]>>();
});

test('refuses what does not fit', () => {
  // @ts-expect-error: keyOf gives another kind of key
  new BatchCache({ loadMany, keyOf: (user) => `${user.id}` });
  // @ts-expect-error: the wrong key
  users.get('1');
  // @ts-expect-error: values in place of keys
  users.getByQuery('a', () => loadMany([]));
  // @ts-expect-error: keys in place of values
  users.getValuesByQuery('a', () => [1]);
});
