import {
  checkDuration,
  checkFunction,
  checkLimit,
  invalid,
  isFunction,
  isTaskSignal,
  RETRY_AFTER,
} from '@asynclets/core';

/** The options of `retry` and `withRetry`. */
export interface RetryOptions {
  /** The most calls of the task, the first included: a positive integer or `Infinity`. Default 5. */
  attempts?: number | undefined;
  /**
   * The first backoff, in milliseconds. Default 100. A wait is between half and all of its backoff,
   * or the Retry-After of an `HttpError` if that is longer.
   *
   * Or a function that gives the exact wait after attempt number `attempt`, or `undefined` for the
   * usual one.
   */
  delay?: number | ((attempt: number, error: unknown) => number | undefined) | undefined;
  /** What each backoff is multiplied by to give the next: 1 or more. Default 2. */
  factor?: number | undefined;
  /** The longest backoff, in milliseconds. A longer Retry-After ends the call. Default 30,000. */
  maxDelay?: number | undefined;
  /**
   * Gives up if the next attempt would start more than this many milliseconds after the call.
   * Default `Infinity`.
   */
  maxTime?: number | undefined;
  /**
   * Whether to try again after this failure. It may return a promise. By default, every failure is
   * retried.
   */
  shouldRetry?: ((error: unknown, attempt: number) => boolean | PromiseLike<boolean>) | undefined;
  /** Called before each wait of `ms`. If it returns a promise, the wait starts after that. */
  onRetry?: ((error: unknown, attempt: number, ms: number) => unknown) | undefined;
  /** Ends the call with `signal.reason`, during an attempt or a wait. */
  signal?: AbortSignal | undefined;
  /**
   * Whether an abort waits for the running attempt. By default it does only if the signal comes from
   * an owner that waits, such as a saga.
   */
  drain?: boolean | undefined;
}

export const KNOWN_OPTIONS: readonly string[] = [
  'attempts',
  'delay',
  'factor',
  'maxDelay',
  'maxTime',
  'shouldRetry',
  'onRetry',
  'signal',
  'drain',
];

/** The options, checked. */
export interface Policy {
  /** Whether `decide` needs the time at which the call was made. */
  readonly hasDeadline: boolean;
  /**
   * Decides what follows a failure. It gives the wait before the next attempt, or throws the call's
   * error. Once `isOver()` is true, it calls no further hook. `checkRetry` may throw to refuse a
   * retry that the options allow.
   */
  decide(
    error: unknown,
    attempt: number,
    startTime: number,
    isOver: () => unknown,
    checkRetry?: (error: unknown) => void,
  ): Promise<number>;
}

const FIRST_BACKOFF = 100;

/** Refuses other names for `attempts`. Call it first, because its advice is the more useful. */
export function checkAttemptsName(name: string, options: unknown): void {
  const given = Object(options) as Record<string, unknown>;
  // A task's context may bring the `attempt` of an outer retry.
  const others = ['retries', 'times', ...(isTaskSignal(given.signal) ? [] : ['attempt'])];
  for (const other of others) {
    if (given[other] !== undefined) invalid(name, other, 'replaced by attempts', given[other]);
  }
}

/** Checks the options, and makes a policy of them. */
export function readPolicy(name: string, options: RetryOptions): Policy {
  const {
    attempts = 5,
    delay = FIRST_BACKOFF,
    factor = 2,
    maxDelay = 30_000,
    maxTime = Infinity,
    shouldRetry = () => true,
    onRetry = () => {},
  } = options;
  checkLimit(name, 'attempts', attempts);
  const chooseWait = isFunction(delay) ? delay : undefined;
  const first = chooseWait ? FIRST_BACKOFF : checkDuration(name, 'delay', delay);
  if (typeof factor !== 'number' || !(factor >= 1)) {
    invalid(name, 'factor', 'a number, 1 or more', factor, 'number');
  }
  checkDuration(name, 'maxDelay', maxDelay);
  checkDuration(name, 'maxTime', maxTime);
  checkFunction(name, 'shouldRetry', shouldRetry);
  checkFunction(name, 'onRetry', onRetry);

  /** The backoff, or the server's Retry-After if that is longer. It gives up if that is too long. */
  const usualWait = (attempt: number, error: unknown): number => {
    const retryAfter: number = Object(error)[RETRY_AFTER] ?? 0;
    if (retryAfter > maxDelay) throw error;
    // The power can overflow, and 0 times `Infinity` is `NaN`.
    const backoff = first && Math.min(first * factor ** (attempt - 1), maxDelay);
    return Math.max(retryAfter, Math.ceil((backoff * (1 + Math.random())) / 2));
  };

  const decide: Policy['decide'] = async (error, attempt, startTime, isOver, checkRetry) => {
    if (attempt >= attempts || !(await shouldRetry(error, attempt)) || isOver()) {
      throw error;
    }
    const ms = chooseWait?.(attempt, error) ?? usualWait(attempt, error);
    checkDuration(name, 'delay()', ms);
    if (performance.now() - startTime + ms > maxTime) throw error;
    checkRetry?.(error);
    await onRetry(error, attempt, ms);
    return ms;
  };
  return { hasDeadline: maxTime < Infinity, decide };
}

let shared: Policy | undefined;

/** The policy of every call of `retry` that has no options. */
export const defaultPolicy = (): Policy => (shared ??= readPolicy('retry', {}));
