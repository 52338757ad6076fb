import { type Latest, latest } from '@asynclets/latest';
import { expectTypeOf, test } from 'vitest';

test('keeps the types of the input and the result', () => {
  const search = latest(async (text: string, { signal }) => (signal.aborted ? 0 : text.length));
  expectTypeOf(search).toEqualTypeOf<Latest<string, Promise<number>>>();
  expectTypeOf(search('cat', { signal: AbortSignal.abort() })).toEqualTypeOf<Promise<number>>();
  expectTypeOf(latest(() => 'no input')()).toEqualTypeOf<Promise<string>>();
  expectTypeOf(search.pending).toBeBoolean();
  // @ts-expect-error
  search(1);
});
