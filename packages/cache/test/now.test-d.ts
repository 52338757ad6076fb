import { BatchCache } from '@asynclets/batch-cache';
import { Cache } from '@asynclets/cache';
import { memoize } from '@asynclets/memoize';
import { expectTypeOf, test } from 'vitest';

declare const load: (id: number) => Promise<string>;
declare const loadMany: (ids: number[]) => Promise<string[]>;

test('takes a clock', () => {
  const now = Date.now;
  expectTypeOf(new Cache({ load, now })).toEqualTypeOf<Cache<number, string>>();
  expectTypeOf(new Cache({ load, now: undefined })).toEqualTypeOf<Cache<number, string>>();
  expectTypeOf(new BatchCache({ loadMany, now })).toEqualTypeOf<BatchCache<number, string>>();
  expectTypeOf(new BatchCache({ loadMany, keyOf: Number, now }).get(1)).toEqualTypeOf<
    Promise<string | undefined>
  >();
  expectTypeOf(memoize(load, { now })(1)).toEqualTypeOf<Promise<string>>();
});

test('refuses what is not a function that gives a number', () => {
  // @ts-expect-error: a time, not a clock
  new Cache({ now: Date.now() });
  // @ts-expect-error: a Date, not a number
  new BatchCache({ loadMany, now: () => new Date() });
  // @ts-expect-error: a Date, not a number
  memoize(load, { now: () => new Date() });
});
