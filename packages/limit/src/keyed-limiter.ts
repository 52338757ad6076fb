import { checkLimit, Pool, PromiseStyleTask } from '@asynclets/core';
import { createJob } from './job.js';
import { createSlots } from './slots.js';
import type { KeyedLimiter, LimiterRunOptions } from './types.js';

/**
 * Makes a function that runs tasks, at most `limit` at once for each key. With a limit of 1 it is a
 * lock for each key. Keys are compared as in a `Map`, and a key with no task holds no memory.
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
  const pools = new Map<K, Pool>();

  const openPool = (key: K): Pool => {
    const pool = new Pool(name, Infinity, PromiseStyleTask, createSlots(limit));
    pool.onIdle = () => pools.delete(key);
    pools.set(key, pool);
    return pool;
  };
  const run = (key: K, task: unknown, options?: LimiterRunOptions | null): unknown => {
    try {
      const job = createJob(name, limit, task, options);
      const pool = pools.get(key) ?? openPool(key);
      return pool.add(job, options?.signal, options?.drain);
    } catch (error) {
      return Promise.reject(error);
    }
  };
  return run as KeyedLimiter<K>;
}
