import type {
  CallbackFor,
  DoneFunction,
  Ending,
  ItemFunction,
  Items,
  Options,
  TaskContext,
  Untyped,
} from '@asynclets/core';
import { checkBoolean, execute, OPTIONS, type Plan, type Run } from '@asynclets/core';
import { stopAtEarliest } from './earliest.js';
import { planTests, stopAtFirst } from './search.js';

/** The options of `find`. */
export interface FindOptions<T = unknown, Item = unknown> extends Options<T, number, Item> {
  /**
   * With `false`, the first match or failure to arrive decides, and not the first in the input.
   * Default `true`.
   */
  ordered?: boolean | undefined;
}

/** Gives the first item that a type guard accepts, and narrows its type. */
export function find<T = Untyped, S extends Awaited<T> = Awaited<T>>(
  items: Items<T>,
  test: (item: Awaited<T>, index: number, context: TaskContext) => item is S,
  options?: FindOptions<boolean, T> | null,
): Promise<S | undefined>;
/**
 * Gives the first item in input order whose test gives a truthy value, or `undefined`. Tests run
 * concurrently, but the outcome is the same as testing one at a time, so a failure after the match
 * is dropped. For input of unknown length, `limit` is 16 by default.
 *
 * @example
 * const even = await find([1, 2, 3, 4], async (n) => n % 2 === 0);
 * console.log(even); // => 2
 */
export function find<T = Untyped>(
  items: Items<T>,
  test: ItemFunction<T, unknown>,
  options?: FindOptions<unknown, T> | null,
): Promise<Awaited<T> | undefined>;
/** Calls back with the first item for which `test(item, done)` passes a truthy value to `done`. */
export function find<T = Untyped, F = unknown, Seen = unknown>(
  items: Items<T>,
  test: DoneFunction<T, unknown> & F,
  ...ending: Ending<FindOptions<unknown, T>, CallbackFor<F, T | undefined>, Seen>
): void;
export function find(
  items: unknown,
  test: unknown,
  options?: unknown,
  callback?: unknown,
): unknown {
  const describe = (run: Run, given: FindOptions | null | undefined): Plan => {
    const { ordered = true } = given ?? {};
    checkBoolean('find', 'ordered', ordered);
    const tests = planTests(run, items, test, given);
    return ordered ? stopAtEarliest(run, tests) : stopAtFirst(run, tests, true, (_, item) => item);
  };
  return execute('find', options, callback, describe, [...OPTIONS, 'ordered']);
}

export declare namespace find {
  function __promisify__<T>(
    items: Items<T>,
    test: DoneFunction<T, unknown>,
    options?: FindOptions<unknown, T> | null,
  ): Promise<T | undefined>;
}
