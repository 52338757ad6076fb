import type { TaskContext } from '@asynclets/core';

/** The options of every limiter, and of `withLimit`. */
export interface LimiterOptions {
  /**
   * The most calls that may wait, for each key if there are keys. A call beyond it fails at once with
   * an error named `QuotaExceededError`. With 0, a call either starts or fails. Default `Infinity`.
   */
  capacity?: number | undefined;
}

/** The options of one call of a limiter. */
export interface LimiterRunOptions {
  /** Fails the call with `signal.reason`, whether its task is waiting or running. */
  signal?: AbortSignal | undefined;
  /**
   * With `true`, the call settles only when its slot is free, even after an abort. With `false`, its
   * task does not hold the owner of `signal`, such as a saga.
   */
  drain?: boolean | undefined;
  /**
   * How many slots the task takes, or how many starts it counts as in a rate limiter. It is a
   * positive integer, no more than the limit. Default 1.
   */
  weight?: number | undefined;
}

/** What `limiter` returns. */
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

/** The options of one call of a limiter with one rate. `T` is the task's result. */
export interface RateRunOptions<T = unknown> extends LimiterRunOptions {
  /**
   * Gives what a task that succeeded has really used: an integer from 0. That replaces its `weight`
   * for the rest of its window.
   */
  actualWeight?: ((result: T) => number) | undefined;
}

/** What `rateLimiter` returns for one rate. */
export interface RateLimiter extends Omit<Limiter, never> {
  /** Runs `task` when its turn comes and the rate has room, and gives its result. */
  <R>(
    task: (context: TaskContext) => R,
    options?: RateRunOptions<Awaited<R>> | null,
  ): Promise<Awaited<R>>;
}

/** One rate of a rate limiter: no span of `ms` holds more than `count`. */
export interface RateLimit {
  /** The most weight that may start in a window: a positive integer or `Infinity`. */
  count: number;
  /** The length of the sliding window, in milliseconds. */
  ms: number;
}

/** The options of one call of a limiter with several rates. `T` is the task's result. */
export interface MultiRateRunOptions<Name extends string = string, T = unknown>
  extends Omit<LimiterRunOptions, 'weight'> {
  /**
   * What the task counts as in each rate: an integer from 1 to that rate's `count`. A rate that is
   * not named counts 1.
   */
  weight?: { readonly [Key in Name]?: number | undefined } | undefined;
  /**
   * Gives what a task that succeeded has really used of each rate: an integer from 0. That replaces
   * its `weight` for the rest of the rate's window. A rate that is not named keeps its weight.
   */
  actualWeight?: ((result: T) => { readonly [Key in Name]?: number | undefined }) | undefined;
}

/** What `rateLimiter` returns for several rates. It has a `Limiter`'s members, but no `limit`. */
export interface MultiRateLimiter<Name extends string = string>
  extends Omit<Limiter, 'limit' | 'concurrency'> {
  /** Runs `task` when its turn comes and every rate has room, and gives its result. */
  <R>(
    task: (context: TaskContext) => R,
    options?: MultiRateRunOptions<Name, Awaited<R>> | null,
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
