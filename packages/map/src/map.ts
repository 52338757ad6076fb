import type {
  CallbackFor,
  DoneFunction,
  DoneValue,
  Ending,
  ItemFunction,
  Items,
  KeyOf,
  Options,
  Plain,
  ValueOf,
  WithValues,
} from '@asynclets/core';
import { execute, isPlainObject, onItems, readInput } from '@asynclets/core';

/**
 * Calls `fn` on each item, and gives the results in input order. The first failure ends the call
 * and aborts the signals of the running tasks.
 *
 * @example
 * const doubled = await map([1, 2, 3], async (n) => n * 2, { limit: 2 });
 * console.log(doubled); // => [ 2, 4, 6 ]
 */
export function map<T, R>(
  items: Items<T>,
  fn: ItemFunction<T, R>,
  options?: Options<Awaited<R>, number> | null,
): Promise<Awaited<R>[]>;
/** Calls `fn` on each value of an object, and gives an object with the same keys. */
export function map<O extends object, R>(
  items: O & Plain<O>,
  fn: ItemFunction<ValueOf<O>, R, KeyOf<O>>,
  options?: Options<Awaited<R>, KeyOf<O>> | null,
): Promise<WithValues<O, Awaited<R>>>;
/** Calls `fn(value, done)` on each value of an object, and calls back with the same keys. */
export function map<O extends object, R, F = unknown>(
  items: O & Plain<O>,
  fn: DoneFunction<ValueOf<O>, R> & F,
  ...ending: Ending<
    Options<DoneValue<F, R>, KeyOf<O>>,
    CallbackFor<F, WithValues<O, DoneValue<F, R>>>
  >
): void;
// Last, because the compiler explains a mistake by the last overload.
/** Calls `fn(item, done)` on each item, and calls back with the results in input order. */
export function map<T, R, F = unknown>(
  items: Items<T>,
  fn: DoneFunction<T, R> & F,
  ...ending: Ending<Options<DoneValue<F, R>, number>, CallbackFor<F, DoneValue<F, R>[]>>
): void;
export function map(items: unknown, fn: unknown, options?: unknown, callback?: unknown): unknown {
  return execute('map', options, callback, (run) => ({
    work: onItems(run, 'fn', fn),
    input: readInput(run.name, 'items', items, isPlainObject),
  }));
}

export declare namespace map {
  function __promisify__<T, R, F = unknown>(
    items: Items<T>,
    fn: DoneFunction<T, R> & F,
    options?: Options<DoneValue<F, R>, number> | null,
  ): Promise<DoneValue<F, R>[]>;
  function __promisify__<O extends object, R, F = unknown>(
    items: O & Plain<O>,
    fn: DoneFunction<ValueOf<O>, R> & F,
    options?: Options<DoneValue<F, R>, KeyOf<O>> | null,
  ): Promise<WithValues<O, DoneValue<F, R>>>;
}
