import type { Pool } from '@asynclets/core';
import { createJob, type Weigh } from './job.js';
import type { LimiterRunOptions } from './types.js';

/** Makes a limiter's `run` function. `limitAs` describes its `limit`, under either name. */
export function createLimiter(
  name: string,
  pool: Pool,
  weigh: Weigh,
  limitAs: (property: string) => PropertyDescriptor,
): unknown {
  const run = (task: unknown, options?: LimiterRunOptions | null): unknown => {
    try {
      return pool.add(createJob(name, weigh, task, options), options?.signal, options?.drain);
    } catch (error) {
      return Promise.reject(error);
    }
  };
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
  });
}
