import {
  type LimiterOptions,
  type MultiRateLimiter,
  type RateLimiter,
  rateLimiter,
} from '@asynclets/limit';
import { expectTypeOf, test } from 'vitest';

test("a weight's keys are the names of the rates", () => {
  const run = rateLimiter({ requests: { count: 2, ms: 1 }, tokens: { count: 9, ms: 1 } });
  expectTypeOf(run).toEqualTypeOf<MultiRateLimiter<'requests' | 'tokens'>>();
  expectTypeOf(run(async () => 1, { weight: { tokens: 6 } })).toEqualTypeOf<Promise<number>>();
  run((context) => run(() => 1, context));
  // @ts-expect-error: no rate has this name
  run(() => 1, { weight: { token: 6 } });
  // @ts-expect-error: a number names no rate
  run(() => 1, { weight: 6 });
  // @ts-expect-error: there is no single limit
  run.limit = 1;
  // @ts-expect-error: one rate has no names
  rateLimiter(1, 1)(() => 1, { weight: { tokens: 6 } });
});

test('the types that are read off rateLimiter are those of one rate', () => {
  expectTypeOf<ReturnType<typeof rateLimiter>>().toEqualTypeOf<RateLimiter>();
  expectTypeOf<Parameters<typeof rateLimiter>>().toEqualTypeOf<
    [count: number, ms: number, options?: LimiterOptions | null]
  >();
});
