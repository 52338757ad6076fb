import { checkDuration, checkLimit, Rate } from '@asynclets/core';
import { createLimiter } from './api.js';
import type { Limiter } from './types.js';

/**
 * Makes a function that runs tasks, first in, first out, so that no span of `ms` holds more than
 * `count` starts. It does not limit how many run at once.
 *
 * @example
 * const run = rateLimiter(2, 20);
 * const results = [1, 2, 3].map((n) => run(async () => n * 2));
 * console.log(await Promise.all(results)); // => [ 2, 4, 6 ]
 */
export function rateLimiter(count: number, ms: number): Limiter {
  const name = 'rateLimiter';
  const rate = new Rate(checkLimit(name, 'count', count), checkDuration(name, 'ms', ms));
  return createLimiter(name, rate);
}
