import { checkLimit, listLine, Pool, PromiseStyleTask, type Quota } from '@asynclets/core';
import { checkWeight, createJob } from './job.js';
import type { Limiter, LimiterRunOptions } from './types.js';

/** Makes the `run` function of a limiter whose only limit is `quota`. */
export function createLimiter(name: string, quota: Quota): Limiter {
  const pool = new Pool(name, Infinity, PromiseStyleTask, quota);
  /** No waiting job weighs more, so a limit that is at least this needs no search of the line. */
  let heaviest = 1;

  const run = (task: unknown, options?: LimiterRunOptions | null): unknown => {
    try {
      const job = createJob(name, quota.count, task, options);
      if (job.weight) heaviest = Math.max(heaviest, job.weight);
      return pool.add(job, options?.signal, options?.drain);
    } catch (error) {
      return Promise.reject(error);
    }
  };
  /** A job that weighs more than the limit could never start, and would block all behind it. */
  const dropTooHeavy = (): void => {
    heaviest = quota.count;
    for (const job of listLine(pool.line)) {
      try {
        checkWeight(name, job.weight ?? 1, quota.count);
      } catch (error) {
        pool.drop(job, error);
      }
    }
  };
  const limitAs = (property: string): PropertyDescriptor => ({
    get: () => quota.count,
    set(value: unknown) {
      quota.count = checkLimit(name, property, value);
      if (quota.count < heaviest) dropTooHeavy();
      pool.advance();
    },
  });
  const setPaused = (paused: boolean): void => {
    pool.paused = paused;
    pool.advance();
  };
  return Object.defineProperties(run, {
    running: { get: () => pool.running },
    waiting: { get: () => pool.waiting },
    paused: { get: () => pool.paused },
    limit: limitAs('limit'),
    concurrency: limitAs('concurrency'),
    pause: { value: () => setPaused(true) },
    resume: { value: () => setPaused(false) },
    clear: { value: (reason: unknown) => pool.clear(reason) },
  }) as Limiter;
}
