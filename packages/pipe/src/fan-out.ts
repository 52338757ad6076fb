import type { AnyFunction, EntryOf, Input, KeyIn, Options, TaskContext } from '@asynclets/core';
import {
  checkEntries,
  execute,
  forwarder,
  invalid,
  isPlainObject,
  readInput,
  readOptions,
  signalArgument,
} from '@asynclets/core';
import type { Built, Fn, Gives, SomeFunction } from './types.js';

type ListOrObject<F> = readonly F[] | [] | { readonly [key: string]: F };

/**
 * Builds an async function that calls each of `fns` with its arguments, all at once or `limit` at a
 * time, and gives their results in the shape of `fns`. If its last argument has a `signal`,
 * aborting it cancels the call. Each function gets a copy of that argument with a new signal, which
 * also aborts when another function fails.
 *
 * @example
 * const measure = fanOut({ length: (text: string) => text.length, upper: async (text: string) => text.toUpperCase() });
 * console.log(await measure('four')); // => { length: 4, upper: 'FOUR' }
 */
export function fanOut<
  Fns extends ListOrObject<SomeFunction>,
  Args extends unknown[],
  This = unknown,
>(
  fns: Fns & ListOrObject<Fn<This, Args, unknown>>,
  options?: Options<Gives<EntryOf<Fns>>, KeyIn<Fns>> | null,
): Built<This, Args, { -readonly [K in keyof Fns]: Gives<Fns[K]> }>;
export function fanOut(fns: unknown, options?: unknown): unknown {
  // An iterator would be used up by the first call.
  if (!Array.isArray(fns) && !isPlainObject(fns)) {
    invalid('fanOut', 'fns', 'an array or a plain object', fns);
  }
  const input: Input = readInput('fanOut', 'fns', fns, isPlainObject);
  readOptions('fanOut', options);
  checkEntries('fanOut', 'fns', input);

  return function fanned(this: unknown, ...args: unknown[]): unknown {
    const forward = forwarder(fanned, this, args);
    return execute('fanOut', options, undefined, () => ({
      input,
      work: {
        call: (fn: AnyFunction, context: TaskContext) => forward(fn, context),
        functionOf: (fn: AnyFunction) => fn,
      },
      signal: signalArgument(args)?.signal,
    }));
  };
}
