import { type Pool, pauseFor, resume } from '@asynclets/core';
import { createJob, type Weigh } from './job.js';
import type { LimiterRunOptions } from './types.js';

/** Makes a limiter's `run` function. `limitAs` describes its `limit`, under either name. */
export function createLimiter(
  name: string,
  pool: Pool,
  weigh: Weigh,
  limitAs: (property: string) => PropertyDescriptor,
): unknown {
  const run = (task: unknown, options?: LimiterRunOptions | null, ...extra: unknown[]): unknown => {
    try {
      return pool.add(
        createJob(name, weigh, task, options, extra),
        options?.signal,
        options?.drain,
      );
    } catch (error) {
      return Promise.reject(error);
    }
  };
  const pause = (): void => {
    pool.paused = true;
    pool.advance();
  };
  return Object.defineProperties(run, {
    running: { get: () => pool.running },
    waiting: { get: () => pool.waiting },
    paused: { get: () => pool.isPaused() },
    limit: limitAs('limit'),
    concurrency: limitAs('concurrency'),
    pause: { value: pause },
    pauseFor: { value: (ms: unknown) => pauseFor(pool, ms) },
    resume: { value: () => resume(pool) },
    clear: { value: (reason: unknown) => pool.clear(reason) },
  });
}
