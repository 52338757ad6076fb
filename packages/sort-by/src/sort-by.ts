import type {
  CallbackFor,
  DoneFunction,
  Ending,
  ItemFunction,
  Items,
  Options,
  Untyped,
} from '@asynclets/core';
import {
  checkBoolean,
  execute,
  OPTIONS,
  onItems,
  type Plan,
  type Run,
  readInput,
} from '@asynclets/core';
import { type Comparable, compareKeys, readKey, type SortKey } from './keys.js';

/** The options of `sortBy`. */
export interface SortByOptions<T = SortKey, Item = unknown> extends Options<T, number, Item> {
  /** Puts the greatest key first. Items with equal keys still keep their order. Default `false`. */
  descending?: boolean | undefined;
}

/**
 * Calls `key` once on each item, and gives the items in the order of their keys. Items with equal
 * keys keep their order, and those whose key is missing or `NaN` come last.
 *
 * @example
 * const words = await sortBy(['three', 'one', 'four'], async (word) => word.length);
 * console.log(words); // => [ 'one', 'four', 'three' ]
 */
export function sortBy<T = Untyped, K extends SortKey = SortKey>(
  items: Items<T>,
  key: ItemFunction<T, K | PromiseLike<K>>,
  options?: SortByOptions<K, T> | null,
): Promise<Awaited<T>[]>;
/** Calls `key(item, done)` on each item, and calls back with the items in the order of their keys. */
export function sortBy<T = Untyped, F = unknown, Seen = unknown>(
  items: Items<T>,
  key: DoneFunction<T, SortKey> & F,
  ...ending: Ending<SortByOptions<SortKey, T>, CallbackFor<F, T[]>, Seen>
): void;
export function sortBy(
  items: unknown,
  key: unknown,
  options?: unknown,
  callback?: unknown,
): unknown {
  const describe = (run: Run, given: SortByOptions | null | undefined): Plan => {
    const { descending = false } = given ?? {};
    const direction = checkBoolean('sortBy', 'descending', descending) ? -1 : 1;
    const work = onItems(run, 'key', key);
    const input = readInput('sortBy', 'items', items);
    const keyed: { item: unknown; key: Comparable }[] = Array(input.items.length);
    return {
      input,
      work,
      onValue(value, index, item) {
        keyed[index] = { item, key: readKey(value, index) };
      },
      result: () =>
        keyed.sort((a, b) => compareKeys(a.key, b.key, direction)).map(({ item }) => item),
    };
  };
  return execute('sortBy', options, callback, describe, [...OPTIONS, 'descending']);
}

export declare namespace sortBy {
  function __promisify__<T>(
    items: Items<T>,
    key: DoneFunction<T, SortKey>,
    options?: SortByOptions<SortKey, T> | null,
  ): Promise<T[]>;
}
