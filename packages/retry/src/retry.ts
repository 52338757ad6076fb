import type { Callback, Done, Ending, IfAllFinish, ResultOf } from '@asynclets/core';
import { checkFunction, executeSingle, isFunction, type Single } from '@asynclets/core';
import type { RetryContext } from './context.js';
import { keepTrying } from './keep-trying.js';
import {
  checkAttemptsName,
  defaultPolicy,
  KNOWN_OPTIONS,
  type RetryOptions,
  readPolicy,
} from './policy.js';

/** What a task of `retry` is given in callback style. */
export interface RetryDone<T = void> extends Done<T>, RetryContext {
  readonly signal: AbortSignal;
}

type RetryTask<R = unknown> = (done: RetryDone<R>) => unknown;

/**
 * Calls `task` until it succeeds, by default 5 times at most, with a longer wait after each
 * failure. If it gives up, it fails with the last error.
 *
 * @example
 * const connect = async ({ attempt }: { attempt: number }) => {
 *   if (attempt < 3) throw new Error('busy');
 *   return `connected at attempt ${attempt}`;
 * };
 * console.log(await retry(connect, { delay: 5 })); // => connected at attempt 3
 */
export function retry<R>(
  task: (context: RetryContext) => R,
  options?: RetryOptions | null,
): Promise<Awaited<R>>;
/** Calls `task(done)` until it succeeds, and calls back with its value or the last error. */
export function retry<F extends RetryTask, Seen = unknown>(
  task: F,
  ...ending: Ending<RetryOptions, IfAllFinish<[F], Callback<ResultOf<F, 'done'>>>, Seen>
): void;
/** The same, with the result type as a type argument. */
export function retry<R, F = unknown, Seen = unknown>(
  task: RetryTask<R> & F,
  ...ending: Ending<RetryOptions, IfAllFinish<[F], Callback<R>>, Seen>
): void;
export function retry(task: unknown, options?: unknown, callback?: unknown): unknown {
  const begin = (single: Single, given: RetryOptions): void => {
    checkFunction('retry', 'task', task);
    const policy = options && !isFunction(options) ? readPolicy('retry', given) : defaultPolicy();
    single.obey([given.signal], given.drain);
    keepTrying(single, task, policy);
  };
  return executeSingle('retry', options, callback, begin, KNOWN_OPTIONS, checkAttemptsName);
}

export declare namespace retry {
  function __promisify__<F extends RetryTask>(
    task: F,
    options?: RetryOptions | null,
  ): Promise<ResultOf<F, 'done'>>;
}
