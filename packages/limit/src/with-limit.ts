import type { TaskContext } from '@asynclets/core';
import {
  checkFunction,
  checkLimit,
  forwarder,
  Job,
  Pool,
  PromiseStyleTask,
  signalArgument,
} from '@asynclets/core';

/**
 * Wraps `fn` so that at most `limit` calls of it run at once. If a call's last argument is a task
 * context, or a plain object with a `signal`, aborting that signal cancels the call. `fn` gets a
 * copy of that argument with a new signal.
 *
 * @example
 * const double = withLimit(async (n: number) => n * 2, 2);
 * console.log(await Promise.all([double(1), double(2), double(3)])); // => [ 2, 4, 6 ]
 */
export function withLimit<This, A extends unknown[], R>(
  fn: (this: This, ...args: A) => R,
  limit: number,
): (this: This, ...args: A) => Promise<Awaited<R>> {
  const name = 'withLimit';
  checkFunction(name, 'fn', fn);
  const pool = new Pool(name, checkLimit(name, 'limit', limit), PromiseStyleTask);
  return function limited(...args) {
    const forward = forwarder(limited, this, args);
    const task = (context: TaskContext): unknown => forward(fn, context);
    return pool.add(new Job(task), signalArgument(args)?.signal) as Promise<Awaited<R>>;
  };
}
