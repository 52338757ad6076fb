import { limiter, type RateLimiter, rateLimiter, withLimit } from '@asynclets/limit';
import { expectTypeOf, test } from 'vitest';

declare const signal: AbortSignal;

test('a limiter gives what its task gives', () => {
  const run = limiter(2);
  expectTypeOf(run(async ({ signal }) => signal, { signal })).toEqualTypeOf<Promise<AbortSignal>>();
  expectTypeOf(run(() => 1)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(rateLimiter(1, 100)).toEqualTypeOf<RateLimiter>();
  run.limit = 3;
});

test('withLimit keeps `this` and the parameters', () => {
  const wrapped = withLimit(function (this: Date, _name: string, _count?: number) {
    return this.getTime();
  }, 2);
  expectTypeOf(wrapped).toEqualTypeOf<
    (this: Date, name: string, count?: number) => Promise<number>
  >();
});

test('refuses mistakes', () => {
  // @ts-expect-error: a promise has started already
  limiter(1)(Promise.resolve());
  // @ts-expect-error: a task gets no arguments of its own
  limiter(1)((name: string) => name);
  // @ts-expect-error: read-only
  limiter(1).running = 0;
  // @ts-expect-error: no window
  rateLimiter(1);
});
