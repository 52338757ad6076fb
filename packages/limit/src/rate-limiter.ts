import { checkDuration, checkLimit, fixedSetting, isPlainObject, Rate } from '@asynclets/core';
import { limiterOf } from './one-limit.js';
import { limiterOfRates } from './several-rates.js';
import type { Limiter, MultiRateLimiter, RateLimit } from './types.js';

/**
 * Makes a function that runs tasks, first in, first out, under several named rates. A task starts
 * when all have room for its `weight`, and spends them together.
 *
 * @example
 * const run = rateLimiter({ requests: { count: 2, ms: 20 }, tokens: { count: 100, ms: 20 } });
 * console.log(await run(async () => 'reply', { weight: { tokens: 60 } })); // => reply
 */
export function rateLimiter<Name extends string>(
  rates: Record<Name, RateLimit>,
): MultiRateLimiter<Name>;
/**
 * Makes a function that runs tasks, first in, first out, so that no span of `ms` holds more than
 * `count` starts. It does not limit how many run at once.
 *
 * @example
 * const run = rateLimiter(2, 20);
 * const results = [1, 2, 3].map((n) => run(async () => n * 2));
 * console.log(await Promise.all(results)); // => [ 2, 4, 6 ]
 */
export function rateLimiter(count: number, ms: number): Limiter;
export function rateLimiter(count: unknown, ms?: number): Limiter | MultiRateLimiter {
  const name = 'rateLimiter';
  if (ms === undefined && isPlainObject(count)) {
    return limiterOfRates(name, count as Record<string, RateLimit>);
  }
  const rate = new Rate(checkLimit(name, 'count', count), checkDuration(name, 'ms', ms));
  return Object.defineProperties(limiterOf(name, rate), {
    count: fixedSetting(name, 'count', 'Set limit'),
    ms: fixedSetting(name, 'ms', 'Make a new limiter'),
  });
}
