// Finds the arguments that the user passed, and which of them is only the caller's signal.
import {
  isFunction,
  isTaskSignal,
  originOf,
  signalArgument,
  type TaskContext,
  takeAddedCount,
} from '@asynclets/core';

/**
 * The arguments of `memoized`, without the context and the index that a combinator added. A context
 * that the caller passed itself stays only with `keepsOwnContext`.
 */
export function ownArguments(
  memoized: unknown,
  args: unknown[],
  keepsOwnContext: boolean,
): unknown[] {
  const last = args.at(-1);
  const origin = originOf(last);
  if (!origin) return args;
  // A drop-in hands out `done` and a context in one. Reading the signal says which it is here.
  if (isFunction(last)) void (last as unknown as TaskContext).signal;
  const added = takeAddedCount(memoized, args);
  const isOwn = !added || origin.isFromUser;
  return isOwn && keepsOwnContext ? args : args.slice(0, -(added || 1));
}

/** Whether the last argument is a context, whole or spread, or a plain object with only a `signal`. */
export function endsWithSignal(args: unknown[]): boolean {
  const last = signalArgument(args);
  if (!last) return false;
  const isPart = (key: string): boolean =>
    key === 'signal' || (key === 'attempt' && isTaskSignal(last.signal));
  return !!originOf(last) || Object.keys(last).every(isPart);
}
