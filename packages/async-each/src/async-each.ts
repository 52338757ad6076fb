import type {
  DoneContext,
  DoneFunction,
  DoneValue,
  DropInCallback,
  EitherValue,
  Ending,
  IfFinishes,
  Items,
  Options,
  Untyped,
} from '@asynclets/core';
import { callBackTersely, executeDropIn, onItems, readInput } from '@asynclets/core';

/** What `F` gives when there is no callback. `R` is what was inferred for its `done`. */
type Value<F, R> = F extends (...args: infer Given) => infer Returned
  ? Given extends [unknown?]
    ? Awaited<Returned>
    : EitherValue<R, Returned>
  : R;

/**
 * Replaces the npm package async-each. In new code, use `map`.
 *
 * Calls `fn(item, done)` on each item, and gives the results in input order. `fn` finishes by
 * calling `done`. If it does not declare `done`, or reads `signal` from it, it finishes with what
 * it returns.
 *
 * @example
 * const lengths = await asyncEach(['a', 'bc'], async (word) => word.length);
 * console.log(lengths); // => [ 1, 2 ]
 */
export function asyncEach<T = Untyped, R = unknown, F = unknown>(
  items: Items<T>,
  fn: ((item: T, done: DoneContext<R>) => unknown) & F,
  options?: Options<Value<F, R>, number, T> | null,
): Promise<Value<F, R>[]>;
/** Calls `fn(item, done)` on each item, and calls back with the results in input order. */
export function asyncEach<T = Untyped, R = unknown, F = unknown, Seen = unknown>(
  items: Items<T>,
  fn: DoneFunction<T, R> & F,
  ...ending: Ending<
    Options<DoneValue<F, R>, number, T>,
    IfFinishes<F, DropInCallback<DoneValue<F, R>[]>>,
    Seen
  >
): void;
export function asyncEach(
  items: unknown,
  fn: unknown,
  options?: unknown,
  callback?: unknown,
): unknown {
  const dropIn = { name: 'asyncEach', instead: 'map', eager: true, list: items };
  return executeDropIn(dropIn, options, callback, (run) => ({
    work: onItems(run, 'fn', fn),
    input: readInput(run.name, 'items', items),
    callBack: callBackTersely,
  }));
}

export declare namespace asyncEach {
  function __promisify__<T, R, F = unknown>(
    items: Items<T>,
    fn: DoneFunction<T, R> & F,
    options?: Options<DoneValue<F, R>, number, T> | null,
  ): Promise<DoneValue<F, R>[]>;
}
