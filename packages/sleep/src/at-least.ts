import type { TaskContext } from '@asynclets/core';
import { checkDuration, checkOptions, checkTask, executeSingle } from '@asynclets/core';
import type { SleepOptions } from './sleep.js';

/**
 * Settles as `task` does, but no sooner than `ms` milliseconds from now, whether it succeeds or
 * fails. An abort rejects at once.
 *
 * @example
 * // A spinner that shows for less than 50 ms would only flicker.
 * console.log(await atLeast(async () => 'loaded', 50)); // => loaded
 */
export function atLeast<R>(
  task: ((context: TaskContext) => R) | PromiseLike<R>,
  ms: number,
  options?: SleepOptions | null,
): Promise<Awaited<R>>;
export async function atLeast(task: unknown, ms: number, options?: unknown): Promise<unknown> {
  // There is no callback style, so the options are checked here and not passed on.
  checkOptions('atLeast', options, '{ signal }', ['signal']);
  return executeSingle('atLeast', undefined, undefined, (single) => {
    checkTask('atLeast', task);
    checkDuration('atLeast', 'ms', ms);
    let timeIsUp = false;
    let end: (() => void) | undefined;
    single.obey([(options as SleepOptions | undefined)?.signal], undefined);
    single.wait(ms, () => {
      timeIsUp = true;
      end?.();
    });
    single.start(task, (failed, outcome) => {
      end = () => single.end(failed, outcome);
      if (timeIsUp) end();
    });
  });
}
