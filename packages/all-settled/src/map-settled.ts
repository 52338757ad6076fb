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
import { planOutcomes } from './outcomes.js';

/**
 * Calls `fn` on every item whatever fails, and gives the outcomes in input order, each as in
 * `Promise.allSettled`.
 *
 * @example
 * const outcomes = await mapSettled(['1', '{'], async (text) => JSON.parse(text), { limit: 2 });
 * console.log(outcomes.map(({ status }) => status)); // => [ 'fulfilled', 'rejected' ]
 */
export function mapSettled<T, R>(
  items: Items<T>,
  fn: ItemFunction<T, R>,
  options?: Options<Awaited<R>, number> | null,
): Promise<PromiseSettledResult<Awaited<R>>[]>;
/** Calls `fn` on every value of an object, and gives the outcomes under the same keys. */
export function mapSettled<O extends object, R>(
  items: O & Plain<O>,
  fn: ItemFunction<ValueOf<O>, R, KeyOf<O>>,
  options?: Options<Awaited<R>, KeyOf<O>> | null,
): Promise<WithValues<O, PromiseSettledResult<Awaited<R>>>>;
/** Calls `fn(value, done)` on every value of an object, and calls back with the same keys. */
export function mapSettled<O extends object, R, F = unknown>(
  items: O & Plain<O>,
  fn: DoneFunction<ValueOf<O>, R> & F,
  ...ending: Ending<
    Options<DoneValue<F, R>, KeyOf<O>>,
    CallbackFor<F, WithValues<O, PromiseSettledResult<DoneValue<F, R>>>>
  >
): void;
// Last, because the compiler explains a mistake by the last overload.
/** Calls `fn(item, done)` on every item, and calls back with the outcomes in input order. */
export function mapSettled<T, R, F = unknown>(
  items: Items<T>,
  fn: DoneFunction<T, R> & F,
  ...ending: Ending<
    Options<DoneValue<F, R>, number>,
    CallbackFor<F, PromiseSettledResult<DoneValue<F, R>>[]>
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
    options?: Options<DoneValue<F, R>, number> | null,
  ): Promise<PromiseSettledResult<DoneValue<F, R>>[]>;
  function __promisify__<O extends object, R, F = unknown>(
    items: O & Plain<O>,
    fn: DoneFunction<ValueOf<O>, R> & F,
    options?: Options<DoneValue<F, R>, KeyOf<O>> | null,
  ): Promise<WithValues<O, PromiseSettledResult<DoneValue<F, R>>>>;
}
