import type {
  CallbackFor,
  DoneFunction,
  DoneValue,
  Ending,
  EntryOf,
  IfAny,
  InShapeOf,
  ItemFunction,
  Items,
  Key,
  KeyIn,
  KeyOf,
  ListAndRecord,
  ListOrPlain,
  OnlyAny,
  OnlyPlain,
  Options,
  Plain,
  PlainRecord,
  RecordKey,
  Untyped,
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
  options?: Options<Awaited<R>, number, T> | null,
): Promise<Awaited<R>[]>;
/** The same for items of type `any`, which may be a list or an object. */
export function map<I, R, K extends Key = Untyped>(
  items: OnlyAny<I>,
  fn: ItemFunction<Untyped, R, K>,
  options?: Options<Awaited<R>, K, Untyped> | null,
): Promise<ListAndRecord<Awaited<R>>>;
/** Calls `fn` on each value of an object, and gives an object with the same keys. */
export function map<O extends object, R>(
  items: O & OnlyPlain<O>,
  fn: ItemFunction<ValueOf<O>, R, KeyOf<O>>,
  options?: Options<Awaited<R>, KeyOf<O>, ValueOf<O>> | null,
): Promise<WithValues<O, Awaited<R>>>;
/** The same for a `Record<K, V>` in generic code. */
export function map<K extends PropertyKey, V, R>(
  items: PlainRecord<K, V>,
  fn: ItemFunction<V, R, RecordKey<K>>,
  options?: Options<Awaited<R>, RecordKey<K>, V> | null,
): Promise<Record<K, Awaited<R>>>;
// The compiler reports a mistake in promise style against this overload, so it takes both lists and
// objects.
/** The same for items that may be either a list or an object. */
export function map<I extends object, R>(
  items: I & ListOrPlain<I>,
  fn: ItemFunction<EntryOf<I>, R, KeyIn<I>>,
  options?: Options<Awaited<R>, KeyIn<I>, EntryOf<I>> | null,
): Promise<InShapeOf<I, Awaited<R>>>;
/** In callback style, for items of type `any`. */
export function map<I, R, F = unknown, Seen = unknown>(
  items: OnlyAny<I>,
  fn: DoneFunction<Untyped, R> & F,
  ...ending: IfAny<
    I,
    Ending<
      Options<DoneValue<F, R>, Untyped, Untyped>,
      CallbackFor<F, ListAndRecord<DoneValue<F, R>>>,
      Seen
    >
  >
): void;
/** Calls `fn(value, done)` on each value of an object, and calls back with the same keys. */
export function map<O extends object, R, F = unknown, Seen = unknown>(
  items: O & Plain<O>,
  fn: DoneFunction<ValueOf<O>, R> & F,
  ...ending: Ending<
    Options<DoneValue<F, R>, KeyOf<O>, ValueOf<O>>,
    CallbackFor<F, WithValues<O, DoneValue<F, R>>>,
    Seen
  >
): void;
/** The same for a `Record<K, V>` in generic code. */
export function map<K extends PropertyKey, V, R, F = unknown, Seen = unknown>(
  items: PlainRecord<K, V>,
  fn: DoneFunction<V, R> & F,
  ...ending: Ending<
    Options<DoneValue<F, R>, RecordKey<K>, V>,
    CallbackFor<F, Record<K, DoneValue<F, R>>>,
    Seen
  >
): void;
// This overload comes last, because the compiler reports a mistake against the last one.
/** Calls `fn(item, done)` on each item, and calls back with the results in input order. */
export function map<T, R, F = unknown, Seen = unknown>(
  items: Items<T>,
  fn: DoneFunction<T, R> & F,
  ...ending: Ending<Options<DoneValue<F, R>, number, T>, CallbackFor<F, DoneValue<F, R>[]>, Seen>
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
    options?: Options<DoneValue<F, R>, number, T> | null,
  ): Promise<DoneValue<F, R>[]>;
  function __promisify__<O extends object, R, F = unknown>(
    items: O & Plain<O>,
    fn: DoneFunction<ValueOf<O>, R> & F,
    options?: Options<DoneValue<F, R>, KeyOf<O>, ValueOf<O>> | null,
  ): Promise<WithValues<O, DoneValue<F, R>>>;
}
