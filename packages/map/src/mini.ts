import type { ItemFunction, MiniOptions, Others, SyncItems, Untyped } from '@asynclets/core';
import { type AnyFunction, isFunction, runMany } from '@asynclets/core/mini';

export type { ItemFunction, MiniOptions as Options, TaskContext } from '@asynclets/core';
export { map, map as default };

/**
 * Calls `fn` on each item, and gives the results in input order. A failure aborts the other tasks.
 *
 * @example
 * console.log(await map([1, 2, 3], async (n) => n * 2, { limit: 2 })); // => [ 2, 4, 6 ]
 */
function map<T = Untyped, R = unknown, I extends SyncItems<unknown> = never>(
  items: SyncItems<T> | I,
  fn: ItemFunction<T | Others<T, I>, R>,
  options?: MiniOptions | null,
): Promise<Awaited<R>[]>;
function map(
  items: Iterable<unknown>,
  fn: AnyFunction,
  options?: object | null,
  extra?: unknown,
): unknown {
  return runMany('map', !extra && isFunction(fn), items, options, { call: fn, fn });
}
