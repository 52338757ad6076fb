import { type AnyFunction, forwarder, signalArgument, throwIfAborted } from '@asynclets/core';

export const identity = (value: unknown): unknown => value;

/** A function that calls `test`, and then one of two others, all with its own arguments. */
export function branch(test: AnyFunction, then: AnyFunction, otherwise: AnyFunction): AnyFunction {
  return async function branched(this: unknown, ...args: unknown[]): Promise<unknown> {
    const forward = forwarder(branched, this, args);
    const signal = signalArgument(args)?.signal;
    throwIfAborted(signal);
    const passed = await forward(test);
    throwIfAborted(signal);
    return forward(passed ? then : otherwise);
  };
}
