import type { Ending, Items, SeriesOptions, Untyped } from '@asynclets/core';
import { fold } from './fold.js';
import { reverse } from './reverse.js';
import type { DoneReducer, Reducer, SumCallback } from './types.js';

/**
 * Like `reduce`, but from the last item to the first. Each item comes with its index in the input.
 * An iterable is read to its end before the first call of `fn`.
 *
 * @example
 * const text = await reduceRight(['a', 'b'], async (sum, letter, index) => sum + letter + index, '');
 * console.log(text); // => b1a0
 */
export function reduceRight<T = Untyped, S = unknown>(
  items: Items<T>,
  fn: Reducer<T, S>,
  initial: S | PromiseLike<S>,
  options?: SeriesOptions<S, number, T> | null,
): Promise<S>;
/** Calls `fn(sum, item, done)` on each item from the last to the first, and calls back with the last sum. */
export function reduceRight<T = Untyped, S = unknown, F = unknown, Seen = unknown>(
  items: Items<T>,
  fn: DoneReducer<T, S> & F,
  initial: S,
  ...ending: Ending<SeriesOptions<S, number, T>, SumCallback<F, NoInfer<S>>, Seen>
): void;
export function reduceRight(...given: unknown[]): unknown {
  return fold('reduceRight', given, reverse);
}

export declare namespace reduceRight {
  function __promisify__<T, S>(
    items: Items<T>,
    fn: DoneReducer<T, S>,
    initial: S,
    options?: SeriesOptions<S, number, T> | null,
  ): Promise<S>;
}
