import { fixedSetting, type Pool, pauseFor, resume } from '@asynclets/core';
import { admit, readCapacity } from './capacity.js';
import { createJob, type Scale } from './job.js';
import type { LimiterRunOptions } from './types.js';

/** Makes a limiter's `run` function. `settings` are its options. `limitAs` describes its `limit`, under either name. */
export function createLimiter(
  name: string,
  pool: Pool,
  settings: unknown,
  scale: Scale,
  limitAs: (property: string) => PropertyDescriptor,
): unknown {
  const capacity = readCapacity(name, settings);
  const run = (task: unknown, options?: LimiterRunOptions | null, ...extra: unknown[]): unknown => {
    try {
      const job = createJob(name, scale, task, options, extra);
      return admit(pool, capacity, job, options?.signal, options?.drain);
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
    capacity: fixedSetting(name, 'capacity', 'Pass it as an option'),
    pause: { value: pause },
    pauseFor: { value: (ms: unknown) => pauseFor(pool, ms) },
    resume: { value: () => resume(pool) },
    clear: { value: (reason: unknown) => pool.clear(reason) },
  });
}
