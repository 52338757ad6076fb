import { checkLimit, fixedSetting, Pool, PromiseStyleTask } from '@asynclets/core';
import { admit, readCapacity } from './capacity.js';
import { checkWeight, createJob } from './job.js';
import { poolsByKey } from './pools-by-key.js';
import { createSlots } from './slots.js';
import type { KeyedLimiter, LimiterOptions, LimiterRunOptions } from './types.js';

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
export function keyedLimiter<K = unknown>(
  limit: number,
  options?: LimiterOptions | null,
): KeyedLimiter<K> {
  const name = 'keyedLimiter';
  checkLimit(name, 'limit', limit);
  const capacity = readCapacity(name, options);
  const poolOf = poolsByKey(() => new Pool(name, Infinity, PromiseStyleTask, createSlots(limit)));
  const scale = { weigh: (weight: unknown): number => checkWeight(name, 'weight', weight, limit) };

  const run = (
    key: K,
    task: unknown,
    given?: LimiterRunOptions | null,
    ...extra: unknown[]
  ): unknown => {
    try {
      const job = createJob(name, scale, task, given, extra);
      return admit(poolOf(key), capacity, job, given?.signal, given?.drain);
    } catch (error) {
      return Promise.reject(error);
    }
  };
  return Object.defineProperties(run, {
    capacity: fixedSetting(name, 'capacity', 'Pass it as an option'),
    limit: fixedSetting(name, 'limit', 'Make a new limiter'),
    concurrency: fixedSetting(name, 'concurrency', 'Make a new limiter'),
  }) as KeyedLimiter<K>;
}
