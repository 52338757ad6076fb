import {
  type KeyedLimiter,
  keyedLimiter,
  type LimiterRunOptions,
  limiter,
  rateLimiter,
} from '@asynclets/limit';
import { expectTypeOf, test } from 'vitest';

test('a keyed limiter gives what its task gives', () => {
  const run = keyedLimiter<string>(2);
  expectTypeOf(run).toEqualTypeOf<KeyedLimiter<string>>();
  expectTypeOf(run('a', async ({ signal }) => signal)).toEqualTypeOf<Promise<AbortSignal>>();
  expectTypeOf(keyedLimiter(1)({}, () => 1, { weight: 1 })).toEqualTypeOf<Promise<number>>();
  // @ts-expect-error: the wrong type of key
  run(1, () => 1);
  // @ts-expect-error: no key
  run(() => 1);
});

test('weights and pausing', () => {
  const options: LimiterRunOptions = { weight: 2, drain: true };
  expectTypeOf(rateLimiter(2, 10)(() => 1, options)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(limiter(1).pause).toEqualTypeOf<() => void>();
  expectTypeOf(limiter(1).resume).toEqualTypeOf<() => void>();
  // @ts-expect-error: a weight is a number
  limiter(2)(() => 1, { weight: '2' });
  // @ts-expect-error: read-only
  limiter(1).paused = true;
});
