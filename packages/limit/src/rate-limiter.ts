import {
  checkDuration,
  checkLimit,
  fixedSetting,
  isPlainObject,
  Rate,
  type Start,
} from '@asynclets/core';
import { checkActualWeight } from './job.js';
import { limiterOf } from './one-limit.js';
import { limiterOfRates } from './several-rates.js';
import type { LimiterOptions, MultiRateLimiter, RateLimit, RateLimiter } from './types.js';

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
  options?: LimiterOptions | null,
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
export function rateLimiter(
  count: number,
  ms: number,
  options?: LimiterOptions | null,
): RateLimiter;
export function rateLimiter(count: unknown, ms?: unknown, options?: unknown): unknown {
  const name = 'rateLimiter';
  if (typeof ms !== 'number' && isPlainObject(count)) {
    return limiterOfRates(name, count as Record<string, RateLimit>, ms ?? options);
  }
  const rate = new Rate(checkLimit(name, 'count', count), checkDuration(name, 'ms', ms));
  const reweigh = (start: Start, actual: unknown): void =>
    rate.reweigh(start, checkActualWeight(name, 'actualWeight()', actual));
  return Object.defineProperties(limiterOf(name, rate, options, reweigh), {
    count: fixedSetting(name, 'count', 'Set limit'),
    ms: fixedSetting(name, 'ms', 'Make a new limiter'),
  });
}
