import type { TaskContext } from '@asynclets/core';
import { checkDuration, checkOptions, checkTask, executeSingle } from '@asynclets/core';
import type { SleepOptions } from './options.js';

/** The options of `atLeast`. A task's context can be passed in their place. */
export interface AtLeastOptions extends SleepOptions {
  /**
   * Whether an abort waits for the running task. By default it does only if the signal comes from
   * an owner that waits, such as a saga.
   */
  drain?: boolean | undefined;
}

/**
 * Settles as `task` does, but no sooner than `ms` milliseconds from now, whether it succeeds or
 * fails. An abort cancels the rest of that time, and aborts the task's signal.
 *
 * @example
 * // A spinner that shows for less than 50 ms would only flicker.
 * console.log(await atLeast(async () => 'loaded', 50)); // => loaded
 */
export function atLeast<R>(
  task: ((context: TaskContext) => R) | PromiseLike<R>,
  ms: number,
  options?: AtLeastOptions | null,
): Promise<Awaited<R>>;
export async function atLeast(task: unknown, ms: number, options?: unknown): Promise<unknown> {
  // `executeSingle` would take a function for a callback, and `atLeast` has no callback style.
  checkOptions('atLeast', options, '{ signal }', ['signal', 'drain']);
  const { signal, drain } = (options ?? {}) as AtLeastOptions;
  return executeSingle('atLeast', undefined, undefined, (single) => {
    checkTask('atLeast', task);
    checkDuration('atLeast', 'ms', ms);
    let timeIsUp = false;
    let end: (() => void) | undefined;
    single.obey([signal], drain);
    single.wait(ms, () => {
      timeIsUp = true;
      end?.();
    });
    single.start(task, (failed, outcome) => {
      end = () => single.finish(failed, outcome);
      if (timeIsUp) end();
    });
  });
}
