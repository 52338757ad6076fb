import { type Debounced, debounce } from '@asynclets/debounce';
import { expectTypeOf, test } from 'vitest';

declare const search: (text: string, options?: { signal?: AbortSignal }) => Promise<number[]>;

test('keeps the parameters, and always gives a promise', () => {
  const debounced = debounce(search, 10, { maxWait: 100 });
  expectTypeOf(debounced).parameters.toEqualTypeOf<Parameters<typeof search>>();
  expectTypeOf(debounced('a')).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(debounced.flush()).toEqualTypeOf<Promise<number[] | undefined>>();
  expectTypeOf(debounced.cancel()).toBeVoid();
  expectTypeOf(debounce(() => 1, 10)).toEqualTypeOf<Debounced<[], number>>();
});

test('refuses what does not fit', () => {
  const method = debounce(function (this: { id: number }) {
    return this.id;
  }, 10);
  const owner = { id: 1, method };
  expectTypeOf(owner.method()).toEqualTypeOf<Promise<number>>();
  // @ts-expect-error: no this
  method();
  // @ts-expect-error: the wrong argument
  debounce(search, 10)(1);
  // @ts-expect-error: no time
  debounce(search);
  // @ts-expect-error: no such option
  debounce(search, 10, { immediate: true });
});
