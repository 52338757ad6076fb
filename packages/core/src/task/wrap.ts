// How a wrapper, such as `withTimeout`, finds its caller's signal and calls the function inside it.
import type { TaskContext } from '../types/public.js';
import { type AnyFunction, isPlainObject } from '../values.js';
import { type ContextFields, originOf } from './context.js';

type SignalArgument = { signal?: AbortSignal | null; attempt?: number };

/** The last argument, if it is a context or a plain object with a place for a signal. */
export function signalArgument(args: unknown[]): SignalArgument | undefined {
  const last = args.at(-1) as SignalArgument;
  if (Object(last) !== last) return undefined;
  const hasSignal =
    originOf(last) ||
    (isPlainObject(last) &&
      'signal' in last &&
      (last.signal == null || (last.signal as AbortSignal).addEventListener));
  return hasSignal ? last : undefined;
}

/**
 * How many of the last `args` a combinator added when it called `fn`, directly or through our
 * wrappers: the context, and perhaps an index before it. It is 0 if the user's code made the call.
 * Call this once, before `fn` awaits anything.
 */
export function takeAddedCount(fn: unknown, args: unknown[]): number {
  const origin = originOf(args.at(-1));
  if (!origin || origin.fn !== fn) return 0;
  const { added = 1 } = origin;
  // If `fn` is called with this context again, that call is the user's own.
  origin.added = 0;
  return added;
}

/** Calls `fn`. If the last of `args` is a context, it records that `added` of them are ours. */
export function callWith(
  fn: AnyFunction,
  thisArg: unknown,
  args: unknown[],
  added: number,
): unknown {
  const origin = originOf(args.at(-1));
  if (origin) {
    origin.fn = fn;
    origin.added = added;
  }
  return fn.apply(thisArg, args);
}

/** Calls a wrapped function. With `context`, its signal takes the place of the caller's. */
export type Forward = (fn: AnyFunction, context?: TaskContext) => unknown;

/** Prepares to pass one call of `wrapper` on. Call it first, before the wrapper awaits anything. */
export function forwarder(wrapper: unknown, thisArg: unknown, args: unknown[]): Forward {
  const added = takeAddedCount(wrapper, args);
  return (fn, context) => callWith(fn, thisArg, context ? handOn(args, context) : args, added);
}

/** A copy of `args` in which the signal argument, if there is one, has the signal of `context`. */
export function handOn(args: unknown[], context: ContextFields): unknown[] {
  const withSignal = signalArgument(args);
  if (!withSignal) return args;
  if (!originOf(withSignal))
    return [...args.slice(0, -1), { ...withSignal, signal: context.signal }];
  // The number of a retry's attempt reaches the task through any wrappers in between.
  if (withSignal.attempt) context.attempt ??= withSignal.attempt;
  return [...args.slice(0, -1), context];
}
