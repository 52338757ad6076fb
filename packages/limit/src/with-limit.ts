import {
  callWrapped,
  checkLimit,
  checkWrapped,
  handOn,
  Job,
  Pool,
  PromiseStyleTask,
  signalArgument,
  type TaskContext,
  takeAddedCount,
} from '@asynclets/core';
import { admit, readCapacity } from './capacity.js';
import type { LimiterOptions } from './types.js';

/** What `forwarder` would keep in a closure. This is smaller, and a backlog's cost is its memory. */
interface WaitingCall {
  thisArg: unknown;
  args: unknown[];
  added: number;
}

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
  options?: LimiterOptions | null,
): (this: This, ...args: A) => Promise<Awaited<R>> {
  const name = 'withLimit';
  checkWrapped(name, fn);
  const pool = new Pool(name, checkLimit(name, 'limit', limit), PromiseStyleTask);
  const capacity = readCapacity(name, options);
  pool.perform = ({ item }, context) => {
    const { thisArg, args, added } = item as WaitingCall;
    return callWrapped(fn, thisArg, handOn(args, context as TaskContext), added);
  };
  return function limited(...args) {
    const call: WaitingCall = { thisArg: this, args, added: takeAddedCount(limited, args) };
    return admit(pool, capacity, new Job(call), signalArgument(args)?.signal) as Promise<
      Awaited<R>
    >;
  };
}
