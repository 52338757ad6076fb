import type {
  Callback,
  DoneTask,
  Ending,
  IfAllFinish,
  ResultOf,
  TaskContext,
} from '@asynclets/core';
import { runWithDeadline } from './deadline.js';
import type { TimeoutOptions } from './options.js';

/**
 * Settles as `task` does, unless `ms` milliseconds pass first. Then it fails with a `TimeoutError`
 * and aborts the task's signal. With `grace`, it waits for the aborted task before it fails.
 *
 * @example
 * const slow = timeout(({ signal }) => sleep(60_000, { signal }), 5);
 * await slow.catch((error) => console.log(error.message)); // => Timed out after 5 ms
 */
export function timeout<R>(
  task: ((context: TaskContext) => R) | PromiseLike<R>,
  ms: number,
  options?: TimeoutOptions | null,
): Promise<Awaited<R>>;
/** Calls back with the outcome of a promise, or with a `TimeoutError`. */
export function timeout<R, Seen = unknown>(
  task: PromiseLike<R>,
  ms: number,
  ...ending: Ending<TimeoutOptions, Callback<R>, Seen>
): void;
/** Calls `task(done)`, and calls back with its outcome, or aborts `done.signal` with a `TimeoutError`. */
export function timeout<F extends DoneTask, Seen = unknown>(
  task: F,
  ms: number,
  ...ending: Ending<TimeoutOptions, IfAllFinish<[F], Callback<ResultOf<F, 'done'>>>, Seen>
): void;
/** The same, with the result type as a type argument. */
export function timeout<R, F = unknown, Seen = unknown>(
  task: DoneTask<R> & F,
  ms: number,
  ...ending: Ending<TimeoutOptions, IfAllFinish<[F], Callback<R>>, Seen>
): void;
export function timeout(task: unknown, ms: number, options?: unknown, callback?: unknown): unknown {
  return runWithDeadline(task, task, ms, options, callback);
}

export declare namespace timeout {
  function __promisify__<F extends DoneTask>(
    task: F,
    ms: number,
    options?: TimeoutOptions | null,
  ): Promise<ResultOf<F, 'done'>>;
}
