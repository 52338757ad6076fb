import {
  checkCall,
  isDuration,
  obey,
  reasonOf,
  startTimer,
  throwIfAborted,
} from '@asynclets/core/mini';
import type { SleepOptions } from './options.js';

export type { SleepOptions } from './options.js';
export { sleep, sleep as default };

/**
 * Resolves after `ms` milliseconds, which must be finite. An abort clears the timer and rejects at once.
 *
 * @example
 * const signal = AbortSignal.timeout(5);
 * await sleep(60_000, { signal }).catch((error) => console.log(error.name)); // => TimeoutError
 */
function sleep(ms: number, options?: SleepOptions | null): Promise<void> {
  return new Promise((resolve, reject) => {
    checkCall('sleep', isDuration(ms) && ms < Infinity, options);
    const signal = options?.signal;
    throwIfAborted(signal);
    const timer = startTimer(ms, () => {
      release?.();
      resolve();
    });
    const release =
      signal &&
      obey(signal, () => {
        clearTimeout(timer);
        release?.();
        reject(reasonOf(signal));
      });
  });
}
