import type { AnyFunction, Failure, Single } from '@asynclets/core';
import { ALWAYS_WAITS, checkDuration, checkTask, executeSingle, isFunction } from '@asynclets/core';
import type { TimeoutOptions } from './options.js';
import { warnIfStalled } from './stall.js';
import { TimeoutError } from './timeout-error.js';

type V8Error = { captureStackTrace?(error: Error): void };

const OPTIONS = ['signal', 'drain', 'grace'];

/** Makes one call of `timeout`. `shown` is the user's function, which a warning names. */
export function runWithDeadline(
  task: unknown,
  shown: unknown,
  ms: number,
  options: unknown,
  callback?: unknown,
): Promise<unknown> | undefined {
  let expired: TimeoutError | undefined;

  const begin = (single: Single, { signal, drain, grace = 0 }: TimeoutOptions): void => {
    checkTask('timeout', task);
    checkDuration('timeout', 'ms', ms);
    checkDuration('timeout', 'grace', grace);
    const unreported = grace > 0 ? new Set<Failure>() : undefined;
    // The calls inside the task must wait for their own work, or the task would end before that has.
    single.obey([signal], drain, unreported && { ...ALWAYS_WAITS, unreported });

    const giveUp = (): void => single.end(true, expired);
    single.wait(ms, () => {
      expired = new TimeoutError(ms);
      // A call inside the task has failed already, and is only waiting for its other tasks.
      const [failure] = unreported ?? [];
      if (failure) expired.cause = failure.error;
      if (isFunction(task)) warnIfStalled(single, shown as AnyFunction, ms);
      // A saga has to wait for the function anyway, and can undo only a result that it is given.
      const isStep = isFunction(task) && single.outers.some(({ undoes }) => undoes);
      if (grace > 0 || isStep) single.windDown(expired, grace || Infinity, giveUp);
      else giveUp();
    });
    single.start(task, (failed, outcome) => single.finish(failed, (failed && expired) || outcome));
  };

  return executeSingle('timeout', options, callback, begin, OPTIONS)?.catch((error) => {
    // In the timer, the stack had none of the caller's frames. Here V8 can see who is waiting.
    if (expired && error === expired) (Error as V8Error).captureStackTrace?.(expired);
    throw error;
  });
}
