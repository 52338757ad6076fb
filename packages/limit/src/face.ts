import type { Pool, TaskContext } from '@asynclets/core';
import { checkFunction, checkLimit, checkOptions, Job } from '@asynclets/core';

export interface LimiterRunOptions {
  /** Fails the call with `signal.reason`, whether its task is waiting or running. */
  signal?: AbortSignal | undefined;
  /**
   * Whether an abort waits for the running task. By default it does only if the signal comes from
   * an owner that waits, such as a saga.
   */
  drain?: boolean | undefined;
}

export interface Limiter {
  /** Runs `task` when its turn comes, and gives its result. */
  <R>(task: (context: TaskContext) => R, options?: LimiterRunOptions | null): Promise<Awaited<R>>;
  /** The most tasks in flight or, in a rate limiter, the most starts in a window. */
  limit: number;
  /** Another name for `limit`. */
  concurrency: number;
  /** How many tasks have had their turn and have not finished. */
  readonly running: number;
  /** How many tasks are waiting for their turn. */
  readonly waiting: number;
  /** Fails every waiting call with `reason`, by default an `AbortError`. Running tasks go on. */
  clear(reason?: unknown): void;
}

/** What a limiter's user holds. */
export function limiterFace(pool: Pool): Limiter {
  const { name } = pool;
  const run = (task: unknown, options?: LimiterRunOptions | null): unknown => {
    try {
      checkFunction(name, 'task', task);
      checkOptions(name, options, '{ signal }', ['signal', 'drain']);
      return pool.add(new Job(task), options?.signal, options?.drain);
    } catch (error) {
      return Promise.reject(error);
    }
  };
  const limitAs = (property: string): PropertyDescriptor => ({
    get: () => pool.rate?.count ?? pool.limit,
    set(value: unknown) {
      const limit = checkLimit(name, property, value);
      if (pool.rate) pool.rate.count = limit;
      else pool.limit = limit;
      pool.advance();
    },
  });
  return Object.defineProperties(run, {
    running: { get: () => pool.running },
    waiting: { get: () => pool.waiting },
    limit: limitAs('limit'),
    concurrency: limitAs('concurrency'),
    clear: { value: (reason: unknown) => pool.clear(reason) },
  }) as Limiter;
}
