import type {
  ItemFunction,
  MiniOptions,
  Others,
  SyncItems,
  TaskContext,
  Untyped,
} from '@asynclets/core';
import { type AnyFunction, isFunction, runMany } from '@asynclets/core/mini';

export type { ItemFunction, MiniOptions as Options, TaskContext } from '@asynclets/core';
export { filter, filter as default, reject };

/** A test, which narrows the items to `S` if it is a type guard. */
type Test<T, S extends Awaited<T>> =
  ((item: Awaited<T>, index: number, context: TaskContext) => item is S) | ItemFunction<T, unknown>;

/** Keeps the items that pass `fn` for `filter`, and those that do not for `reject`. */
async function select(
  name: 'filter' | 'reject',
  items: Iterable<unknown>,
  fn: AnyFunction,
  options: object | null | undefined,
  extra: unknown,
): Promise<unknown[]> {
  const awaited: unknown[] = [];
  const call = (item: unknown, index: number, context: TaskContext): unknown => {
    awaited[index] = item;
    return fn(item, index, context);
  };
  const passed = await runMany(name, !extra && isFunction(fn), items, options, { call, fn });
  return awaited.filter((_, index) => (name === 'filter' ? passed[index] : !passed[index]));
}

/**
 * Keeps the items whose test gives a truthy value. The result is in input order.
 *
 * @example
 * console.log(await filter([1, 2, 3, 4], async (n) => n % 2 === 0)); // => [ 2, 4 ]
 */
function filter<
  T = Untyped,
  S extends Awaited<T | Others<T, I>> = Awaited<T>,
  I extends SyncItems<unknown> = never,
>(
  items: SyncItems<T> | I,
  test: Test<T | Others<T, I>, S>,
  options?: MiniOptions | null,
): Promise<(NoInfer<S> | ([Awaited<T>] extends [S] ? Awaited<Others<T, I>> : never))[]>;
function filter(
  items: Iterable<unknown>,
  test: AnyFunction,
  options?: object | null,
  extra?: unknown,
): unknown {
  return select('filter', items, test, options, extra);
}

/**
 * Drops the items whose test gives a truthy value. The result is in input order.
 *
 * @example
 * console.log(await reject([1, 2, 3, 4], async (n) => n % 2 === 0)); // => [ 1, 3 ]
 */
function reject<
  T = Untyped,
  S extends Awaited<T | Others<T, I>> = never,
  I extends SyncItems<unknown> = never,
>(
  items: SyncItems<T> | I,
  test: Test<T | Others<T, I>, S>,
  options?: MiniOptions | null,
): Promise<
  ([S] extends [never] ? Awaited<T | Others<T, I>> : Exclude<Awaited<T | Others<T, I>>, S>)[]
>;
function reject(
  items: Iterable<unknown>,
  test: AnyFunction,
  options?: object | null,
  extra?: unknown,
): unknown {
  return select('reject', items, test, options, extra);
}
