import {
  checkDuration,
  checkOptions,
  checkWrapped,
  forwarder,
  signalArgument,
  type TaskContext,
} from '@asynclets/core';
import { runWithDeadline } from './deadline.js';
import type { TimeoutOptions } from './options.js';

/**
 * Gives each call of `fn` a time limit. If the last argument is a task's context or a plain object
 * with a `signal`, aborting that signal cancels the call. `fn` gets a copy of that argument with a
 * new signal, which also aborts when the time is up.
 *
 * @example
 * const nap = withTimeout(sleep, 50);
 * const results = await Promise.allSettled([nap(1), nap(60_000, { signal: undefined })]);
 * console.log(results.map(({ status }) => status)); // => [ 'fulfilled', 'rejected' ]
 */
export function withTimeout<A extends unknown[], R, This = unknown>(
  fn: (this: This, ...args: A) => R,
  ms: number,
  options?: Pick<TimeoutOptions, 'grace' | 'drain'> | null,
): (this: This, ...args: A) => Promise<Awaited<R>> {
  checkWrapped('withTimeout', fn);
  checkDuration('withTimeout', 'ms', ms);
  checkOptions('withTimeout', options, '{ grace: 1000 }', ['grace', 'drain']);
  const { grace = 0, drain } = options ?? {};
  checkDuration('withTimeout', 'grace', grace);
  return function timed(...args) {
    const forward = forwarder(timed, this, args);
    const signal = signalArgument(args)?.signal ?? undefined;
    const task = (context: TaskContext): unknown => forward(fn, context);
    return runWithDeadline(task, fn, ms, { signal, grace, drain }) as Promise<Awaited<R>>;
  };
}
