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
import { planOutcomes } from './outcomes.js';

/**
 * Calls `fn` on every item, even if some fail, and gives the outcomes in input order. An outcome is
 * as in `Promise.allSettled`.
 *
 * @example
 * const outcomes = await mapSettled(['1', '{'], async (text) => JSON.parse(text), { limit: 2 });
 * console.log(outcomes.map(({ status }) => status)); // => [ 'fulfilled', 'rejected' ]
 */
export function mapSettled<T, R>(
  items: Items<T>,
  fn: ItemFunction<T, R>,
  options?: Options<Awaited<R>, number, T> | null,
): Promise<PromiseSettledResult<Awaited<R>>[]>;
/** The same for items of type `any`, which may be a list or an object. */
export function mapSettled<I, R, K extends Key = Untyped>(
  items: OnlyAny<I>,
  fn: ItemFunction<Untyped, R, K>,
  options?: Options<Awaited<R>, K, Untyped> | null,
): Promise<ListAndRecord<PromiseSettledResult<Awaited<R>>>>;
/** Calls `fn` on every value of an object, and gives the outcomes under the same keys. */
export function mapSettled<O extends object, R>(
  items: O & OnlyPlain<O>,
  fn: ItemFunction<ValueOf<O>, R, KeyOf<O>>,
  options?: Options<Awaited<R>, KeyOf<O>, ValueOf<O>> | null,
): Promise<WithValues<O, PromiseSettledResult<Awaited<R>>>>;
/** The same for a `Record<K, V>` in generic code. */
export function mapSettled<K extends PropertyKey, V, R>(
  items: PlainRecord<K, V>,
  fn: ItemFunction<V, R, RecordKey<K>>,
  options?: Options<Awaited<R>, RecordKey<K>, V> | null,
): Promise<Record<K, PromiseSettledResult<Awaited<R>>>>;
// The compiler reports a mistake in promise style against this overload, so it takes both lists and
// objects.
/** The same for items that may be either a list or an object. */
export function mapSettled<I extends object, R>(
  items: I & ListOrPlain<I>,
  fn: ItemFunction<EntryOf<I>, R, KeyIn<I>>,
  options?: Options<Awaited<R>, KeyIn<I>, EntryOf<I>> | null,
): Promise<InShapeOf<I, PromiseSettledResult<Awaited<R>>>>;
/** In callback style, for items of type `any`. */
export function mapSettled<I, R, F = unknown, Seen = unknown>(
  items: OnlyAny<I>,
  fn: DoneFunction<Untyped, R> & F,
  ...ending: IfAny<
    I,
    Ending<
      Options<DoneValue<F, R>, Untyped, Untyped>,
      CallbackFor<F, ListAndRecord<PromiseSettledResult<DoneValue<F, R>>>>,
      Seen
    >
  >
): void;
/** Calls `fn(value, done)` on every value of an object, and calls back with the same keys. */
export function mapSettled<O extends object, R, F = unknown, Seen = unknown>(
  items: O & Plain<O>,
  fn: DoneFunction<ValueOf<O>, R> & F,
  ...ending: Ending<
    Options<DoneValue<F, R>, KeyOf<O>, ValueOf<O>>,
    CallbackFor<F, WithValues<O, PromiseSettledResult<DoneValue<F, R>>>>,
    Seen
  >
): void;
/** The same for a `Record<K, V>` in generic code. */
export function mapSettled<K extends PropertyKey, V, R, F = unknown, Seen = unknown>(
  items: PlainRecord<K, V>,
  fn: DoneFunction<V, R> & F,
  ...ending: Ending<
    Options<DoneValue<F, R>, RecordKey<K>, V>,
    CallbackFor<F, Record<K, PromiseSettledResult<DoneValue<F, R>>>>,
    Seen
  >
): void;
// This overload comes last, because the compiler reports a mistake against the last one.
/** Calls `fn(item, done)` on every item, and calls back with the outcomes in input order. */
export function mapSettled<T, R, F = unknown, Seen = unknown>(
  items: Items<T>,
  fn: DoneFunction<T, R> & F,
  ...ending: Ending<
    Options<DoneValue<F, R>, number, T>,
    CallbackFor<F, PromiseSettledResult<DoneValue<F, R>>[]>,
    Seen
  >
): void;
export function mapSettled(
  items: unknown,
  fn: unknown,
  options?: unknown,
  callback?: unknown,
): unknown {
  return execute('mapSettled', options, callback, (run) => {
    const work = onItems(run, 'fn', fn);
    return planOutcomes(readInput(run.name, 'items', items, isPlainObject), work);
  });
}

export declare namespace mapSettled {
  function __promisify__<T, R, F = unknown>(
    items: Items<T>,
    fn: DoneFunction<T, R> & F,
    options?: Options<DoneValue<F, R>, number, T> | null,
  ): Promise<PromiseSettledResult<DoneValue<F, R>>[]>;
  function __promisify__<O extends object, R, F = unknown>(
    items: O & Plain<O>,
    fn: DoneFunction<ValueOf<O>, R> & F,
    options?: Options<DoneValue<F, R>, KeyOf<O>, ValueOf<O>> | null,
  ): Promise<WithValues<O, PromiseSettledResult<DoneValue<F, R>>>>;
}
