import type {
  CallbackFor,
  DoneFunction,
  Ending,
  ItemFunction,
  Items,
  Options,
  Untyped,
} from '@asynclets/core';
import { execute } from '@asynclets/core';
import { planTests, stopAtFirst } from './search.js';

/**
 * Tells whether the test gives a truthy value for every item. It stops at the first falsy value to
 * arrive, and aborts the other tests. For input of unknown length, `limit` is 16 by default.
 *
 * @example
 * console.log(await every([1, 2, 3], async (n) => n > 2)); // => false
 */
export function every<T = Untyped>(
  items: Items<T>,
  test: ItemFunction<T, unknown>,
  options?: Options<unknown, number, T> | null,
): Promise<boolean>;
/** Calls back with whether `test(item, done)` passes a truthy value to `done` for every item. */
export function every<T = Untyped, F = unknown, Seen = unknown>(
  items: Items<T>,
  test: DoneFunction<T, unknown> & F,
  ...ending: Ending<Options<unknown, number, T>, CallbackFor<F, boolean>, Seen>
): void;
export function every(
  items: unknown,
  test: unknown,
  options?: unknown,
  callback?: unknown,
): unknown {
  return execute<Options<unknown, number>>('every', options, callback, (run, given) =>
    stopAtFirst(run, planTests(run, items, test, given), false, (found) => !found),
  );
}

export declare namespace every {
  function __promisify__<T>(
    items: Items<T>,
    test: DoneFunction<T, unknown>,
    options?: Options<unknown, number, T> | null,
  ): Promise<boolean>;
}
