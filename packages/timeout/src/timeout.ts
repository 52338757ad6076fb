import type {
  Callback,
  DoneTask,
  Ending,
  IfAllFinish,
  ResultOf,
  Single,
  TaskContext,
} from '@asynclets/core';
import { checkDuration, checkTask, executeSingle } from '@asynclets/core';
import { TimeoutError } from './timeout-error.js';

type V8Error = { captureStackTrace?(error: Error): void };

/** The options of `timeout`. */
export interface TimeoutOptions {
  /** Ends the call with `signal.reason`, and aborts the task. */
  signal?: AbortSignal | undefined;
  /**
   * Whether an abort waits for the running task. By default it does only if the signal comes from
   * an owner that waits, such as a saga. The deadline, plus any `grace`, still ends that wait.
   */
  drain?: boolean | undefined;
  /**
   * How many milliseconds to wait for the task after the deadline has aborted it. If it succeeds in
   * that time, the call gives its result. Default 0. `Infinity` waits for as long as it takes.
   */
  grace?: number | undefined;
}

const OPTIONS = ['signal', 'drain', 'grace'];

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
  let expired: TimeoutError | undefined;
  const begin = (single: Single, { signal, drain, grace = 0 }: TimeoutOptions): void => {
    checkTask('timeout', task);
    checkDuration('timeout', 'ms', ms);
    checkDuration('timeout', 'grace', grace);
    // The calls inside the task must wait for their own work, or the task would end before that has.
    if (grace > 0) single.waiter = { always: true };
    single.obey([signal], drain);
    single.wait(ms, () => {
      expired = new TimeoutError(ms);
      if (grace > 0) single.windDown(expired, grace);
      else single.end(true, expired);
    });
    single.start(task, (failed, outcome) => single.end(failed, outcome));
  };
  const call = executeSingle('timeout', options, callback, begin, OPTIONS);
  return call?.catch((error) => {
    // In the timer, the stack had none of the caller's frames. Here V8 can see who is waiting.
    if (expired && error === expired) (Error as V8Error).captureStackTrace?.(expired);
    throw error;
  });
}

export declare namespace timeout {
  function __promisify__<F extends DoneTask>(
    task: F,
    ms: number,
    options?: TimeoutOptions | null,
  ): Promise<ResultOf<F, 'done'>>;
}
