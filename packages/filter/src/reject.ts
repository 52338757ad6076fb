import type {
  CallbackFor,
  DoneFunction,
  Ending,
  EntryOf,
  IfAny,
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
  TaskContext,
  Untyped,
  ValueOf,
  WithValues,
} from '@asynclets/core';
import { type Selected, select } from './select.js';

/** Drops the items that a type guard accepts, and narrows their type. */
export function reject<T, S extends Awaited<T>>(
  items: Items<T>,
  test: (item: Awaited<T>, index: number, context: TaskContext) => item is S,
  options?: Options<boolean, number, T> | null,
): Promise<Exclude<Awaited<T>, S>[]>;
/**
 * Drops the items whose test gives a truthy value. The result is in input order.
 *
 * @example
 * const odd = await reject([1, 2, 3, 4], async (n) => n % 2 === 0, { limit: 2 });
 * console.log(odd); // => [ 1, 3 ]
 */
export function reject<T>(
  items: Items<T>,
  test: ItemFunction<T, unknown>,
  options?: Options<unknown, number, T> | null,
): Promise<Awaited<T>[]>;
/** The same for items of type `any`, which may be a list or an object. */
export function reject<I, K extends Key = Untyped>(
  items: OnlyAny<I>,
  test: ItemFunction<Untyped, unknown, K>,
  options?: Options<unknown, K, Untyped> | null,
): Promise<ListAndRecord<Untyped>>;
/** Drops the entries of an object whose values a type guard accepts, and narrows their type. */
export function reject<O extends object, S extends Awaited<ValueOf<O>>>(
  items: O & OnlyPlain<O>,
  test: (item: Awaited<ValueOf<O>>, key: KeyOf<O>, context: TaskContext) => item is S,
  options?: Options<boolean, KeyOf<O>, ValueOf<O>> | null,
): Promise<Partial<WithValues<O, Exclude<Awaited<ValueOf<O>>, S>>>>;
/** Drops the entries of an object whose test gives a truthy value. */
export function reject<O extends object>(
  items: O & OnlyPlain<O>,
  test: ItemFunction<ValueOf<O>, unknown, KeyOf<O>>,
  options?: Options<unknown, KeyOf<O>, ValueOf<O>> | null,
): Promise<{ -readonly [K in keyof O]?: Awaited<O[K]> }>;
/** The same for a `Record<K, V>` in generic code. */
export function reject<K extends PropertyKey, V>(
  items: PlainRecord<K, V>,
  test: ItemFunction<V, unknown, RecordKey<K>>,
  options?: Options<unknown, RecordKey<K>, V> | null,
): Promise<Partial<Record<K, Awaited<V>>>>;
// The compiler reports a mistake in promise style against this overload, so it takes both lists and
// objects.
/** The same for items that may be either a list or an object. */
export function reject<I extends object>(
  items: I & ListOrPlain<I>,
  test: ItemFunction<EntryOf<I>, unknown, KeyIn<I>>,
  options?: Options<unknown, KeyIn<I>, EntryOf<I>> | null,
): Promise<Selected<I>>;
/** In callback style, for items of type `any`. */
export function reject<I, F = unknown, Seen = unknown>(
  items: OnlyAny<I>,
  test: DoneFunction<Untyped, unknown> & F,
  ...ending: IfAny<
    I,
    Ending<Options<unknown, Untyped, Untyped>, CallbackFor<F, ListAndRecord<Untyped>>, Seen>
  >
): void;
/** Drops the entries of an object for which `test(value, done)` passes a truthy value to `done`. */
export function reject<O extends object, F = unknown, Seen = unknown>(
  items: O & Plain<O>,
  test: DoneFunction<ValueOf<O>, unknown> & F,
  ...ending: Ending<Options<unknown, KeyOf<O>, ValueOf<O>>, CallbackFor<F, Partial<O>>, Seen>
): void;
/** The same for a `Record<K, V>` in generic code. */
export function reject<K extends PropertyKey, V, F = unknown, Seen = unknown>(
  items: PlainRecord<K, V>,
  test: DoneFunction<V, unknown> & F,
  ...ending: Ending<Options<unknown, RecordKey<K>, V>, CallbackFor<F, Partial<Record<K, V>>>, Seen>
): void;
// This overload comes last, because the compiler reports a mistake against the last one.
/** Drops the items for which `test(item, done)` passes a truthy value to `done`. */
export function reject<T, F = unknown, Seen = unknown>(
  items: Items<T>,
  test: DoneFunction<T, unknown> & F,
  ...ending: Ending<Options<unknown, number, T>, CallbackFor<F, T[]>, Seen>
): void;
export function reject(
  items: unknown,
  test: unknown,
  options?: unknown,
  callback?: unknown,
): unknown {
  return select('reject', false, items, test, options, callback);
}

export declare namespace reject {
  function __promisify__<T>(
    items: Items<T>,
    test: DoneFunction<T, unknown>,
    options?: Options<unknown, number, T> | null,
  ): Promise<T[]>;
  function __promisify__<O extends object>(
    items: O & Plain<O>,
    test: DoneFunction<ValueOf<O>, unknown>,
    options?: Options<unknown, KeyOf<O>, ValueOf<O>> | null,
  ): Promise<Partial<O>>;
}
