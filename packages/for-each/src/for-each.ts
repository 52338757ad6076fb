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
} from '@asynclets/core';
import { execute, ignore, isPlainObject, onItems, readInput } from '@asynclets/core';

/**
 * Calls `fn` on each item, and keeps no results. Over an iterable, memory follows `limit` and not
 * the length of the input.
 *
 * @example
 * await forEach(['a', 'b'], async (letter) => console.log(letter), { limit: 1 });
 * // => a
 * // => b
 */
export function forEach<T, R>(
  items: Items<T>,
  fn: ItemFunction<T, R>,
  options?: Options<Awaited<R>, number> | null,
): Promise<void>;
/** Calls `fn` on each value of an object, with its key. */
export function forEach<O extends object, R>(
  items: O & Plain<O>,
  fn: ItemFunction<ValueOf<O>, R, KeyOf<O>>,
  options?: Options<Awaited<R>, KeyOf<O>> | null,
): Promise<void>;
/** Calls `fn(value, done)` on each value of an object, and calls back when all have finished. */
export function forEach<O extends object, R, F = unknown>(
  items: O & Plain<O>,
  fn: DoneFunction<ValueOf<O>, R> & F,
  ...ending: Ending<Options<DoneValue<F, R>, KeyOf<O>>, CallbackFor<F, void>>
): void;
// Last, because the compiler explains a mistake by the last overload.
/** Calls `fn(item, done)` on each item, and calls back when all have finished. */
export function forEach<T, R, F = unknown>(
  items: Items<T>,
  fn: DoneFunction<T, R> & F,
  ...ending: Ending<Options<DoneValue<F, R>, number>, CallbackFor<F, void>>
): void;
export function forEach(
  items: unknown,
  fn: unknown,
  options?: unknown,
  callback?: unknown,
): unknown {
  return execute('forEach', options, callback, (run) => ({
    work: onItems(run, 'fn', fn),
    input: readInput(run.name, 'items', items, isPlainObject),
    onValue: ignore,
    result: ignore,
  }));
}

export declare namespace forEach {
  function __promisify__<T, R, F = unknown>(
    items: Items<T>,
    fn: DoneFunction<T, R> & F,
    options?: Options<DoneValue<F, R>, number> | null,
  ): Promise<void>;
  function __promisify__<O extends object, R, F = unknown>(
    items: O & Plain<O>,
    fn: DoneFunction<ValueOf<O>, R> & F,
    options?: Options<DoneValue<F, R>, KeyOf<O>> | null,
  ): Promise<void>;
}
