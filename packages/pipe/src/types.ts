import type { TaskContext } from '@asynclets/core';

/** A function of a pipe other than the first. */
export type PipeStep<In, Out, This = unknown> = (
  this: This,
  value: In,
  context: TaskContext,
) => Out;

export type Fn<This, Args extends unknown[], Out> = (this: This, ...args: Args) => Out;

/** A function that this package builds. `Out` is never inferred from the place where it is used. */
export type Built<This, Args extends unknown[], Out> = Fn<
  This,
  Args,
  Promise<NoInfer<Awaited<Out>>>
>;

export type SomeFunction = (...args: never[]) => unknown;

export type Gives<F> = F extends (...args: never[]) => infer Out ? Awaited<Out> : never;

/**
 * Any number of `F`, whose count is inferred as `N`. It does not match 12 or fewer, so that the
 * compiler reports a mistake in those against the first overload of `pipe`.
 */
export type Many<F, N> = N extends 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12
  ? []
  : N extends number
    ? F[]
    : never[] & { length: N };
