import type {
  CallbackFor,
  DoneFunction,
  DoneValue,
  Ending,
  ItemFunction,
  Items,
  Options,
  Untyped,
} from '@asynclets/core';
import { execute, onItems, readInput } from '@asynclets/core';

/** What one result of `fn` adds to the output: its elements if it is an array, or else itself. */
type Flat<Part> = Part extends readonly (infer Element)[] ? Element : Part;

/**
 * Calls `fn` on each item, and joins the arrays that it gives, in input order. As in
 * `Array.prototype.flatMap`, a result that is not an array is kept as one element.
 *
 * @example
 * const words = await flatMap(['a b', 'c'], async (line) => line.split(' '), { limit: 2 });
 * console.log(words); // => [ 'a', 'b', 'c' ]
 */
export function flatMap<T = Untyped, R = unknown>(
  items: Items<T>,
  fn: ItemFunction<T, R>,
  options?: Options<Awaited<R>, number, T> | null,
): Promise<Flat<Awaited<R>>[]>;
/** Calls `fn(item, done)` on each item, and calls back with the arrays joined in input order. */
export function flatMap<T = Untyped, R = unknown, F = unknown, Seen = unknown>(
  items: Items<T>,
  fn: DoneFunction<T, R> & F,
  ...ending: Ending<
    Options<DoneValue<F, R>, number, T>,
    CallbackFor<F, Flat<DoneValue<F, R>>[]>,
    Seen
  >
): void;
export function flatMap(
  items: unknown,
  fn: unknown,
  options?: unknown,
  callback?: unknown,
): unknown {
  return execute('flatMap', options, callback, (run) => ({
    work: onItems(run, 'fn', fn),
    input: readInput(run.name, 'items', items),
    result: (parts) => parts.flat(),
  }));
}

export declare namespace flatMap {
  function __promisify__<T, R, F = unknown>(
    items: Items<T>,
    fn: DoneFunction<T, R> & F,
    options?: Options<DoneValue<F, R>, number, T> | null,
  ): Promise<Flat<DoneValue<F, R>>[]>;
}
