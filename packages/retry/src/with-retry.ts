import type { TaskContext } from '@asynclets/core';
import {
  checkOptions,
  checkWrapped,
  executeSingle,
  forwarder,
  signalArgument,
  spentError,
} from '@asynclets/core';
import { keepTrying } from './keep-trying.js';
import { checkAttemptsName, KNOWN_OPTIONS, type RetryOptions, readPolicy } from './policy.js';
import { watchSources } from './read-once.js';
import { countRetries, isRequest } from './requests.js';

/**
 * Makes a function that retries `fn` with the same arguments. If the last one is a task's context
 * or a plain object with a `signal`, aborting that signal cancels the call. Each attempt gets a
 * copy of that argument with a new signal.
 *
 * @example
 * let calls = 0;
 * const double = async (n: number) => {
 *   if (++calls < 3) throw new Error('busy');
 *   return n * 2;
 * };
 * console.log(await map([1, 2], withRetry(double, { delay: 5 }))); // => [ 2, 4 ]
 */
export function withRetry<A extends unknown[], R, This = unknown>(
  fn: (this: This, ...args: A) => R,
  options?: RetryOptions | null,
): (this: This, ...args: A) => Promise<Awaited<R>> {
  checkWrapped('withRetry', fn);
  checkAttemptsName('withRetry', options);
  checkOptions('withRetry', options, '{ attempts: 3 }', KNOWN_OPTIONS);
  const policy = readPolicy('withRetry', options ?? {});
  const { signal, drain } = options ?? {};
  return function retrying(...args) {
    const forward = forwarder(retrying, this, args);
    const isUsedUp = watchSources(args);
    const requests = args.filter(isRequest);
    countRetries(requests, 1);
    const call = executeSingle('withRetry', undefined, undefined, (single) => {
      single.obey(
        [signal, signalArgument(args)?.signal, ...requests.map((request) => request.signal)],
        drain,
      );
      const attempt = (context: TaskContext): unknown => forward(fn, context);
      keepTrying(single, attempt, policy, (error) => {
        if (isUsedUp()) throw spentError('withRetry', { error });
      });
    }) as Promise<Awaited<R>>;
    return requests.length ? call.finally(() => countRetries(requests, -1)) : call;
  };
}
