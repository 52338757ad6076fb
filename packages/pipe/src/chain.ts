import {
  type AnyFunction,
  callWith,
  checkFunction,
  type MaybeSignal,
  ORIGIN,
  type Origin,
  originOf,
  signalArgument,
  type TaskContext,
  takeAddedCount,
  throwIfAborted,
} from '@asynclets/core';

export function checkFunctions(name: string, fns: unknown[]): asserts fns is AnyFunction[] {
  for (const [index, fn] of fns.entries()) checkFunction(name, `fns[${index}]`, fn);
}

/**
 * A context with the caller's signal, for the functions after the first. It is marked as a context
 * so that `memoize` leaves it out of its key. It has none of the options that were meant for the
 * first function.
 */
function createContext(signal: MaybeSignal): TaskContext {
  const origin: Origin = { fn: undefined };
  const context = {
    get signal() {
      signal ??= new AbortController().signal;
      return signal;
    },
  };
  return Object.defineProperty(context, ORIGIN, { value: origin });
}

/**
 * A function that feeds each result to the next of `fns`. It checks for an abort only between two
 * functions, so it always waits for the one that is running.
 */
export function chain(fns: AnyFunction[]): AnyFunction {
  return async function chained(this: unknown, ...args: unknown[]): Promise<unknown> {
    const withSignal = signalArgument(args);
    const context = originOf(withSignal) ? withSignal : createContext(withSignal?.signal);
    let added = takeAddedCount(chained, args);
    let next = args;
    for (const fn of fns) {
      throwIfAborted(withSignal?.signal);
      next = [await callWith(fn, this, next, added), context];
      added = 1;
    }
    return next[0];
  };
}
