import type {
  CallbackFor,
  DoneFunction,
  DoneValue,
  Ending,
  EntryOf,
  ItemFunction,
  Items,
  Key,
  KeyIn,
  KeyOf,
  ListOrPlain,
  OnlyAny,
  OnlyPlain,
  Options,
  Plain,
  PlainRecord,
  RecordKey,
  Untyped,
  ValueOf,
} from '@asynclets/core';
import { execute, ignore, isPlainObject, onItems, readInput } from '@asynclets/core';

/**
 * Calls `fn` on each item, and keeps no results. Over an iterable, memory depends on `limit` and
 * not on the length of the input.
 *
 * @example
 * await forEach(['a', 'b'], async (letter) => console.log(letter), { limit: 1 });
 * // => a
 * // => b
 */
export function forEach<T, R>(
  items: Items<T>,
  fn: ItemFunction<T, R>,
  options?: Options<Awaited<R>, number, T> | null,
): Promise<void>;
/** The same for items of type `any`, which may be a list or an object. */
export function forEach<I, R, K extends Key = Untyped>(
  items: OnlyAny<I>,
  fn: ItemFunction<Untyped, R, K>,
  options?: Options<Awaited<R>, K, Untyped> | null,
): Promise<void>;
/** Calls `fn` on each value of an object, with its key. */
export function forEach<O extends object, R>(
  items: O & OnlyPlain<O>,
  fn: ItemFunction<ValueOf<O>, R, KeyOf<O>>,
  options?: Options<Awaited<R>, KeyOf<O>, ValueOf<O>> | null,
): Promise<void>;
/** The same for a `Record<K, V>` in generic code. */
export function forEach<K extends PropertyKey, V, R>(
  items: PlainRecord<K, V>,
  fn: ItemFunction<V, R, RecordKey<K>>,
  options?: Options<Awaited<R>, RecordKey<K>, V> | null,
): Promise<void>;
// The compiler reports a mistake in promise style against this overload, so it takes both lists and
// objects.
/** The same for items that may be either a list or an object. */
export function forEach<I extends object, R>(
  items: I & ListOrPlain<I>,
  fn: ItemFunction<EntryOf<I>, R, KeyIn<I>>,
  options?: Options<Awaited<R>, KeyIn<I>, EntryOf<I>> | null,
): Promise<void>;
/** Calls `fn(value, done)` on each value of an object, and calls back when all have finished. */
export function forEach<O extends object, R, F = unknown, Seen = unknown>(
  items: O & Plain<O>,
  fn: DoneFunction<ValueOf<O>, R> & F,
  ...ending: Ending<Options<DoneValue<F, R>, KeyOf<O>, ValueOf<O>>, CallbackFor<F, void>, Seen>
): void;
/** The same for a `Record<K, V>` in generic code. */
export function forEach<K extends PropertyKey, V, R, F = unknown, Seen = unknown>(
  items: PlainRecord<K, V>,
  fn: DoneFunction<V, R> & F,
  ...ending: Ending<Options<DoneValue<F, R>, RecordKey<K>, V>, CallbackFor<F, void>, Seen>
): void;
// This overload comes last, because the compiler reports a mistake against the last one.
/** Calls `fn(item, done)` on each item, and calls back when all have finished. */
export function forEach<T, R, F = unknown, Seen = unknown>(
  items: Items<T>,
  fn: DoneFunction<T, R> & F,
  ...ending: Ending<Options<DoneValue<F, R>, number, T>, CallbackFor<F, void>, Seen>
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
    options?: Options<DoneValue<F, R>, number, T> | null,
  ): Promise<void>;
  function __promisify__<O extends object, R, F = unknown>(
    items: O & Plain<O>,
    fn: DoneFunction<ValueOf<O>, R> & F,
    options?: Options<DoneValue<F, R>, KeyOf<O>, ValueOf<O>> | null,
  ): Promise<void>;
}
