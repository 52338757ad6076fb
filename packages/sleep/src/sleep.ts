import { checkDuration, checkOptions, obey, startTimer } from '@asynclets/core';
import { keepAlive } from './keep-alive.js';
import type { SleepOptions } from './options.js';

/**
 * Resolves after `ms` milliseconds, and never sooner. An abort clears the timer and rejects at once.
 *
 * @example
 * const signal = AbortSignal.timeout(5);
 * await sleep(60_000, { signal }).catch((error) => console.log(error.name)); // => TimeoutError
 */
export function sleep(ms: number, options?: SleepOptions | null): Promise<void> {
  return new Promise((resolve, reject) => {
    checkDuration('sleep', 'ms', ms);
    checkOptions('sleep', options, '{ signal }', ['signal']);
    const onTime = (): void => {
      subscription.release();
      resolve();
    };
    const cancelTimer = ms < Infinity ? startTimer(ms, onTime) : keepAlive();
    const subscription = obey([options?.signal], false, ({ reason }) => {
      cancelTimer();
      reject(reason);
    });
    subscription.check();
  });
}
