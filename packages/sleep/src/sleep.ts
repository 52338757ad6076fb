import { checkDuration, checkOptions, obey, startTimer } from '@asynclets/core';

/** The options of `sleep` and `atLeast`. A task's context will do. */
export interface SleepOptions {
  /** Ends the wait at once with `signal.reason`. */
  signal?: AbortSignal | undefined;
}

/**
 * Resolves after `ms` milliseconds, however many that is. An abort rejects at once and clears the
 * timer.
 *
 * @example
 * const signal = AbortSignal.timeout(5);
 * await sleep(60_000, { signal }).catch((error) => console.log(error.name)); // => TimeoutError
 */
export function sleep(ms: number, options?: SleepOptions | null): Promise<void> {
  return new Promise((resolve, reject) => {
    checkDuration('sleep', 'ms', ms);
    checkOptions('sleep', options, '{ signal }', ['signal']);
    const cancelTimer = startTimer(ms, () => {
      subscription.release();
      resolve();
    });
    const subscription = obey([options?.signal], false, ({ reason }) => {
      cancelTimer();
      reject(reason);
    });
    subscription.check();
  });
}
