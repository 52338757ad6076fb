import type { TaskContext } from '@asynclets/core';

/** The options of one call of a limiter. */
export interface LimiterRunOptions {
  /** Fails the call with `signal.reason`, whether its task is waiting or running. */
  signal?: AbortSignal | undefined;
  /**
   * Whether an aborted call waits for its running task before it fails. By default it waits only
   * if the signal comes from an owner that waits, such as a saga.
   */
  drain?: boolean | undefined;
  /**
   * How many slots the task takes, or how many starts it counts as in a rate limiter. It is a
   * positive integer, no more than the limit. Default 1.
   */
  weight?: number | undefined;
}

/** What `limiter` and `rateLimiter` return. */
export interface Limiter {
  /** Runs `task` when its turn comes, and gives its result. */
  <R>(task: (context: TaskContext) => R, options?: LimiterRunOptions | null): Promise<Awaited<R>>;
  /**
   * The number of slots or, in a rate limiter, the most starts in a window. Lowering it stops no
   * running task. A waiting call whose weight is above the new limit fails with a `RangeError`.
   */
  limit: number;
  /** Another name for `limit`. */
  concurrency: number;
  /** How many tasks have had their turn and have not finished, whatever their weights. */
  readonly running: number;
  /** How many tasks are waiting for their turn. */
  readonly waiting: number;
  /** True from `pause` until `resume`, and while a `pauseFor` lasts. */
  readonly paused: boolean;
  /** Makes every task wait until `resume`, except those that have had their turn. */
  pause(): void;
  /** Pauses for `ms` milliseconds. It never shortens a pause, and its end does not undo `pause`. */
  pauseFor(ms: number): void;
  /** Ends every pause, and lets the waiting tasks start again. */
  resume(): void;
  /** Fails every waiting call with `reason`, by default an `AbortError`. Running tasks go on. */
  clear(reason?: unknown): void;
}

/** One rate of a rate limiter: no span of `ms` holds more than `count`. */
export interface RateLimit {
  /** The most weight that may start in a window: a positive integer or `Infinity`. */
  count: number;
  /** The length of the sliding window, in milliseconds. */
  ms: number;
}

/** The options of one call of a limiter with several rates. */
export interface MultiRateRunOptions<Name extends string = string>
  extends Omit<LimiterRunOptions, 'weight'> {
  /**
   * What the task counts as in each rate: an integer from 1 to that rate's `count`. A rate that is
   * not named counts 1.
   */
  weight?: { readonly [Key in Name]?: number | undefined } | undefined;
}

/** What `rateLimiter` returns for several rates. It has a `Limiter`'s members, but no `limit`. */
export interface MultiRateLimiter<Name extends string = string>
  extends Omit<Limiter, 'limit' | 'concurrency'> {
  /** Runs `task` when its turn comes and every rate has room, and gives its result. */
  <R>(
    task: (context: TaskContext) => R,
    options?: MultiRateRunOptions<Name> | null,
  ): Promise<Awaited<R>>;
}

/**
 * What `keyedLimiter` returns. It runs `task` when its turn comes among the tasks of `key`, and
 * gives its result.
 */
export type KeyedLimiter<K = unknown> = <R>(
  key: K,
  task: (context: TaskContext) => R,
  options?: LimiterRunOptions | null,
) => Promise<Awaited<R>>;
