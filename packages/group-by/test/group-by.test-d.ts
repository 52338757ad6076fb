import { promisify } from 'node:util';
import { type Done, groupBy } from '@asynclets/group-by';
import { expectTypeOf, test } from 'vitest';

declare const measure: (file: string, done: Done<number>) => void;
declare const roleOf: (id: number) => Promise<'admin' | 'guest'>;
declare const callback: () => void;

test('gives a Map from keys to items', async () => {
  expectTypeOf(await groupBy(new Set([1]), roleOf, { limit: 2 })).toEqualTypeOf<
    Map<'admin' | 'guest', number[]>
  >();
  expectTypeOf(await groupBy([Promise.resolve('a')], (text) => text.length)).toEqualTypeOf<
    Map<number, string[]>
  >();
  expectTypeOf(await promisify(groupBy)(['a'], measure)).toEqualTypeOf<Map<number, string[]>>();
  groupBy(['a'], measure, { limit: 1 }, (_, groups) =>
    expectTypeOf(groups).toEqualTypeOf<Map<number, string[]>>(),
  );
  groupBy([1], roleOf, (_, groups) =>
    expectTypeOf(groups).toEqualTypeOf<Map<'admin' | 'guest', number[]>>(),
  );
});

test('refuses mistakes', () => {
  // @ts-expect-error: the wrong item
  groupBy(['a'], roleOf);
  // @ts-expect-error: a property name is no key function
  groupBy(['a'], 'length');
  // @ts-expect-error: with a callback, this function would never finish
  groupBy(['a'], (text: string) => text.length, callback);
});
