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

/** Keeps the items that a type guard accepts, and narrows their type. */
export function filter<T, S extends Awaited<T>>(
  items: Items<T>,
  test: (item: Awaited<T>, index: number, context: TaskContext) => item is S,
  options?: Options<boolean, number, T> | null,
): Promise<S[]>;
/**
 * Keeps the items whose test gives a truthy value. The result is in input order.
 *
 * @example
 * const even = await filter([1, 2, 3, 4], async (n) => n % 2 === 0, { limit: 2 });
 * console.log(even); // => [ 2, 4 ]
 */
export function filter<T>(
  items: Items<T>,
  test: ItemFunction<T, unknown>,
  options?: Options<unknown, number, T> | null,
): Promise<Awaited<T>[]>;
/** The same for items of type `any`, which may be a list or an object. */
export function filter<I, S = Untyped, K extends Key = Untyped>(
  items: OnlyAny<I>,
  test:
    | ((item: Untyped, key: K, context: TaskContext) => item is S)
    | ItemFunction<Untyped, unknown, K>,
  options?: Options<unknown, K, Untyped> | null,
): Promise<ListAndRecord<NoInfer<S>>>;
/** Keeps the entries of an object whose values a type guard accepts, and narrows their type. */
export function filter<O extends object, S extends Awaited<ValueOf<O>>>(
  items: O & OnlyPlain<O>,
  test: (item: Awaited<ValueOf<O>>, key: KeyOf<O>, context: TaskContext) => item is S,
  options?: Options<boolean, KeyOf<O>, ValueOf<O>> | null,
): Promise<Partial<WithValues<O, S>>>;
/** Keeps the entries of an object whose test gives a truthy value. */
export function filter<O extends object>(
  items: O & OnlyPlain<O>,
  test: ItemFunction<ValueOf<O>, unknown, KeyOf<O>>,
  options?: Options<unknown, KeyOf<O>, ValueOf<O>> | null,
): Promise<{ -readonly [K in keyof O]?: Awaited<O[K]> }>;
/** The same for a `Record<K, V>` in generic code. */
export function filter<K extends PropertyKey, V>(
  items: PlainRecord<K, V>,
  test: ItemFunction<V, unknown, RecordKey<K>>,
  options?: Options<unknown, RecordKey<K>, V> | null,
): Promise<Partial<Record<K, Awaited<V>>>>;
// The compiler reports a mistake in promise style against this overload, so it takes both lists and
// objects.
/** The same for items that may be either a list or an object. */
export function filter<I extends object>(
  items: I & ListOrPlain<I>,
  test: ItemFunction<EntryOf<I>, unknown, KeyIn<I>>,
  options?: Options<unknown, KeyIn<I>, EntryOf<I>> | null,
): Promise<Selected<I>>;
/** In callback style, for items of type `any`. */
export function filter<I, F = unknown, Seen = unknown>(
  items: OnlyAny<I>,
  test: DoneFunction<Untyped, unknown> & F,
  ...ending: IfAny<
    I,
    Ending<Options<unknown, Untyped, Untyped>, CallbackFor<F, ListAndRecord<Untyped>>, Seen>
  >
): void;
/** Keeps the entries of an object for which `test(value, done)` passes a truthy value to `done`. */
export function filter<O extends object, F = unknown, Seen = unknown>(
  items: O & Plain<O>,
  test: DoneFunction<ValueOf<O>, unknown> & F,
  ...ending: Ending<Options<unknown, KeyOf<O>, ValueOf<O>>, CallbackFor<F, Partial<O>>, Seen>
): void;
/** The same for a `Record<K, V>` in generic code. */
export function filter<K extends PropertyKey, V, F = unknown, Seen = unknown>(
  items: PlainRecord<K, V>,
  test: DoneFunction<V, unknown> & F,
  ...ending: Ending<Options<unknown, RecordKey<K>, V>, CallbackFor<F, Partial<Record<K, V>>>, Seen>
): void;
// This overload comes last, because the compiler reports a mistake against the last one.
/** Keeps the items for which `test(item, done)` passes a truthy value to `done`. */
export function filter<T, F = unknown, Seen = unknown>(
  items: Items<T>,
  test: DoneFunction<T, unknown> & F,
  ...ending: Ending<Options<unknown, number, T>, CallbackFor<F, T[]>, Seen>
): void;
export function filter(
  items: unknown,
  test: unknown,
  options?: unknown,
  callback?: unknown,
): unknown {
  return select('filter', true, items, test, options, callback);
}

export declare namespace filter {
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
