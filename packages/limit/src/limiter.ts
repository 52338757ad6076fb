import { checkLimit } from '@asynclets/core';
import { limiterOf } from './one-limit.js';
import { createSlots } from './slots.js';
import type { Limiter, LimiterOptions } from './types.js';

/**
 * Makes a function that runs tasks, at most `limit` at once, first in, first out. A task must not
 * await another task of the same limiter: if every running task does so, they deadlock.
 *
 * @example
 * const run = limiter(2);
 * const results = [1, 2, 3].map((n) => run(async () => n * 2));
 * console.log(run.running, run.waiting); // => 2 1
 * console.log(await Promise.all(results)); // => [ 2, 4, 6 ]
 */
export function limiter(limit: number, options?: LimiterOptions | null): Limiter {
  return limiterOf('limiter', createSlots(checkLimit('limiter', 'limit', limit)), options);
}
