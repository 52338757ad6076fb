import { checkLimit, fixedSetting, Pool, PromiseStyleTask } from '@asynclets/core';
import { checkWeight, createJob } from './job.js';
import { poolsByKey } from './pools-by-key.js';
import { createSlots } from './slots.js';
import type { KeyedLimiter, LimiterRunOptions } from './types.js';

/**
 * Makes a function that runs tasks, at most `limit` at once for each key. With a limit of 1 it is a
 * lock for each key. Keys are compared as in a `Map`, and idle keys are freed.
 *
 * @example
 * const run = keyedLimiter(1);
 * const started: string[] = [];
 * const calls = ['a', 'a', 'b'].map((host) => run(host, async () => started.push(host)));
 * await Promise.all(calls);
 * console.log(started); // => [ 'a', 'b', 'a' ]
 */
export function keyedLimiter<K = unknown>(limit: number): KeyedLimiter<K> {
  const name = 'keyedLimiter';
  checkLimit(name, 'limit', limit);
  const poolOf = poolsByKey(() => new Pool(name, Infinity, PromiseStyleTask, createSlots(limit)));
  const weigh = (weight: unknown): number => checkWeight(name, 'weight', weight, limit);

  const run = (
    key: K,
    task: unknown,
    options?: LimiterRunOptions | null,
    ...extra: unknown[]
  ): unknown => {
    try {
      const job = createJob(name, weigh, task, options, extra);
      return poolOf(key).add(job, options?.signal, options?.drain);
    } catch (error) {
      return Promise.reject(error);
    }
  };
  return Object.defineProperties(run, {
    limit: fixedSetting(name, 'limit', 'Make a new limiter'),
    concurrency: fixedSetting(name, 'concurrency', 'Make a new limiter'),
  }) as KeyedLimiter<K>;
}
