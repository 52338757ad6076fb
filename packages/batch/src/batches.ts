import type { Items, Untyped } from '@asynclets/core';
import { group } from './group.js';

/**
 * Yields the items of an async iterable in arrays of `size`; the last may be shorter. It reads the
 * source only when a batch is needed, and leaving the loop closes the source.
 *
 * @example
 * async function* letters() {
 *   yield* 'abc';
 * }
 * for await (const batch of batches(letters(), 2)) console.log(batch);
 * // => [ 'a', 'b' ]
 * // => [ 'c' ]
 */
export function batches<T = Untyped>(
  items: AsyncIterable<T>,
  size: number,
): AsyncIterableIterator<T[]>;
/**
 * Yields the items of an iterable in arrays of `size`; the last may be shorter.
 *
 * @example
 * console.log([...batches([1, 2, 3], 2)]); // => [ [ 1, 2 ], [ 3 ] ]
 */
export function batches<T>(items: Iterable<T> & object, size: number): IterableIterator<T[]>;
/** Yields the items in arrays of `size`, asynchronously if `items` is async. */
export function batches<T = Untyped>(
  items: Items<T>,
  size: number,
): IterableIterator<T[]> | AsyncIterableIterator<T[]>;
export function batches(items: unknown, size: number): unknown {
  return group('batches', items, size);
}
