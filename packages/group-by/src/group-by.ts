import type {
  CallbackFor,
  DoneFunction,
  DoneValue,
  Ending,
  ItemFunction,
  Items,
  Options,
  Untyped,
} from '@asynclets/core';
import { execute, onItems, readInput } from '@asynclets/core';

/**
 * Calls `key` once on each item, and gives a `Map` from each key to its items. The groups, and the
 * items in each, are in input order.
 *
 * @example
 * const byLength = await groupBy(['one', 'three', 'two'], async (word) => word.length);
 * console.log(byLength); // => Map(2) { 3 => [ 'one', 'two' ], 5 => [ 'three' ] }
 */
export function groupBy<T = Untyped, K = unknown>(
  items: Items<T>,
  key: ItemFunction<T, K>,
  options?: Options<Awaited<K>, number, T> | null,
): Promise<Map<Awaited<K>, Awaited<T>[]>>;
/** Calls `key(item, done)` on each item, and calls back with a `Map` from each key to its items. */
export function groupBy<T = Untyped, K = unknown, F = unknown, Seen = unknown>(
  items: Items<T>,
  key: DoneFunction<T, K> & F,
  ...ending: Ending<
    Options<DoneValue<F, K>, number, T>,
    CallbackFor<F, Map<DoneValue<F, K>, T[]>>,
    Seen
  >
): void;
export function groupBy(
  items: unknown,
  key: unknown,
  options?: unknown,
  callback?: unknown,
): unknown {
  return execute('groupBy', options, callback, (run) => {
    const work = onItems(run, 'key', key);
    const input = readInput('groupBy', 'items', items);
    // Keys arrive in any order, so the groups are made at the end.
    const keyed: Keyed[] = Array(input.items.length);
    return {
      input,
      work,
      onValue(value, index, item) {
        keyed[index] = { key: value, item };
      },
      result: () => toGroups(keyed),
    };
  });
}

export declare namespace groupBy {
  function __promisify__<T, K, F = unknown>(
    items: Items<T>,
    key: DoneFunction<T, K> & F,
    options?: Options<DoneValue<F, K>, number, T> | null,
  ): Promise<Map<DoneValue<F, K>, T[]>>;
}

interface Keyed {
  key: unknown;
  item: unknown;
}

function toGroups(keyed: Keyed[]): Map<unknown, unknown[]> {
  const groups = new Map<unknown, unknown[]>();
  for (const { key, item } of keyed) {
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
