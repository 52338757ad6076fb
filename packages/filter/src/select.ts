import type { Items } from '@asynclets/core';
import { execute, isPlainObject, onItems, readInput, shape } from '@asynclets/core';

/** The kept items: an array for a list, and an object for an object. */
export type Selected<I> =
  I extends Items<infer T> ? Awaited<T>[] : { -readonly [K in keyof I]?: Awaited<I[K]> };

/** Keeps the items whose test result, as a boolean, equals `wanted`. */
export function select(
  name: string,
  wanted: boolean,
  items: unknown,
  test: unknown,
  options: unknown,
  callback: unknown,
): unknown {
  return execute(name, options, callback, (run) => {
    const work = onItems(run, 'test', test);
    const input = readInput(name, 'items', items, isPlainObject);
    // An item that is dropped leaves a hole here. Both `shape` and `filter` skip holes.
    const kept: unknown[] = [];
    return {
      input,
      work,
      onValue(passed, index, item) {
        if (!!passed === wanted) kept[index] = item;
      },
      result: () => (input.keys ? shape(input, kept) : kept.filter(() => true)),
    };
  });
}
