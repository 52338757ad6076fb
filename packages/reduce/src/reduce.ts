import type { Ending, Items, SeriesOptions, Untyped } from '@asynclets/core';
import { fold } from './fold.js';
import type { DoneReducer, Reducer, SumCallback } from './types.js';

/**
 * Calls `fn` on each item in turn, and gives the last result. Each call gets the result of the
 * previous call, and the first gets `initial`.
 *
 * @example
 * const total = await reduce([1, 2, 3], async (sum, n) => sum + n, 0);
 * console.log(total); // => 6
 */
export function reduce<T = Untyped, S = unknown>(
  items: Items<T>,
  fn: Reducer<T, S>,
  initial: S | PromiseLike<S>,
  options?: SeriesOptions<S, number, T> | null,
): Promise<S>;
/** Calls `fn(sum, item, done)` on each item in turn, and calls back with the last sum. */
export function reduce<T = Untyped, S = unknown, F = unknown, Seen = unknown>(
  items: Items<T>,
  fn: DoneReducer<T, S> & F,
  initial: S,
  ...ending: Ending<SeriesOptions<S, number, T>, SumCallback<F, NoInfer<S>>, Seen>
): void;
export function reduce(...given: unknown[]): unknown {
  return fold('reduce', given);
}

export declare namespace reduce {
  function __promisify__<T, S>(
    items: Items<T>,
    fn: DoneReducer<T, S>,
    initial: S,
    options?: SeriesOptions<S, number, T> | null,
  ): Promise<S>;
}
