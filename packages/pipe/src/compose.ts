import type { TaskContext } from '@asynclets/core';
import { chain, checkFunctions } from './chain.js';
import type { Built, Fn, Gives, SomeFunction } from './types.js';

/** `Fns`, with each required to take what the one after it gives. */
type Composable<Fns> = Fns extends [unknown, infer Inner, ...infer Rest]
  ? [(value: Gives<Inner>, context: TaskContext) => unknown, ...Composable<[Inner, ...Rest]>]
  : [SomeFunction];

type Composed<Fns extends unknown[]> = Fns extends [
  ...unknown[],
  Fn<infer This, infer Args, unknown>,
]
  ? Built<This, Args, Gives<Fns[0]>>
  : never;

/**
 * `pipe` from right to left: the last function gets the arguments, and the first gives the result.
 * Parameter types are not inferred, but your annotations are checked.
 *
 * @example
 * const label = compose((n: number) => `got ${n}`, async (text: string) => text.length);
 * console.log(await label('four')); // => got 4
 */
export function compose<Fns extends [SomeFunction, ...SomeFunction[]]>(
  ...fns: Fns extends Composable<Fns> ? Fns : NoInfer<Composable<Fns>>
): Composed<Fns>;
/** Chains any number of functions that take and give one type. */
export function compose<T>(...fns: ((value: T) => T | PromiseLike<T>)[]): (value: T) => Promise<T>;
export function compose(...fns: unknown[]): unknown {
  checkFunctions('compose', fns);
  return chain(fns.reverse());
}
