import { type MemoizeOptions, memoize } from '@asynclets/memoize';
import { expectTypeOf, test } from 'vitest';

declare const logIn: (user: string) => Promise<{ expiresIn: number }>;
declare const options: MemoizeOptions<[string]>;

test('gives ttl the awaited result', () => {
  const memoized = memoize(logIn, { ttl: (token) => token.expiresIn });
  expectTypeOf(memoized('a')).toEqualTypeOf<Promise<{ expiresIn: number }>>();
  expectTypeOf(memoize(logIn, options)).toEqualTypeOf(memoized);
  // @ts-expect-error: no such field
  memoize(logIn, { ttl: (token) => token.expires });
});
