// How a wrapper, such as `withTimeout`, finds its caller's signal and calls the function inside it.
import { checkFunction } from '../checks/arguments.js';
import { MISUSE, type Origin, TASK } from '../marks.js';
import type { TaskContext } from '../types/public.js';
import { type AnyFunction, isFunction, isPlainObject, isThenable } from '../values.js';
import { type ContextFields, originOf } from './context.js';
import { maySeeDone } from './sees-done.js';

type SignalArgument = { signal?: AbortSignal | null; attempt?: number };

/** Checks the function that a wrapper is given. A generator's work is done only after it has returned. */
export function checkWrapped(name: string, fn: unknown): asserts fn is AnyFunction {
  checkFunction(name, 'fn', fn);
  if (Object.prototype.toString.call(fn).includes('Generator')) {
    throw TypeError(
      `${name}: fn must not be a generator. Wrap the function that reads it instead.`,
    );
  }
}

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

/**
 * `callWith` for a wrapper, whose promise stands for the work of `fn`. It refuses a task that finishes
 * by calling our `done`, because that promise would settle before the task had.
 */
export function callWrapped(
  fn: AnyFunction,
  thisArg: unknown,
  args: unknown[],
  added: number,
): unknown {
  return checkReturned(fn, args, callWith(fn, thisArg, args, added));
}

/** The check of `callWrapped`. `args` are those that the wrapper was given. */
export function checkReturned(fn: AnyFunction, args: unknown[], returned: unknown): unknown {
  if (isThenable(returned)) return returned;
  const last = args.at(-1);
  const done = originOf(last)?.done ?? last;
  if (!isFunction(done) || !maySeeDone(fn, args.length - 1)) return returned;
  // `done` gets its mark when the wrapper has returned. A task that has called it has its outcome.
  return Promise.resolve().then(() => {
    if (!(done as { [TASK]?: { isRunning: boolean } })[TASK]?.isRunning) return returned;
    const error = TypeError(
      `A wrapper cannot wait for ${fn.name || 'a task'}, which takes done. Convert it first: callbackify(withLimit(promisify(task), 1))`,
    );
    throw Object.defineProperty(error, MISUSE, { value: true });
  });
}

/** Calls a wrapped function. With `context`, its signal takes the place of the caller's. */
export type Forward = (fn: AnyFunction, context?: TaskContext) => unknown;

/** Prepares to pass one call of `wrapper` on. Call it first, before the wrapper awaits anything. */
export function forwarder(wrapper: unknown, thisArg: unknown, args: unknown[]): Forward {
  const added = takeAddedCount(wrapper, args);
  return (fn, context) => callWrapped(fn, thisArg, context ? handOn(args, context) : args, added);
}

/** A copy of `args` in which the signal argument, if there is one, has the signal of `context`. */
export function handOn(args: unknown[], context: ContextFields): unknown[] {
  const withSignal = signalArgument(args);
  if (!withSignal) return args;
  const from = originOf(withSignal);
  if (!from) return [...args.slice(0, -1), { ...withSignal, signal: context.signal }];
  // The number of a retry's attempt reaches the task through any wrappers in between.
  if (withSignal.attempt) context.attempt ??= withSignal.attempt;
  const to = originOf(context) as Origin;
  to.isFromUser = from.isFromUser;
  to.done = isFunction(withSignal) ? withSignal : from.done;
  return [...args.slice(0, -1), context];
}
