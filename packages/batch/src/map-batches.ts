import type {
  CallbackFor,
  DoneFunction,
  DoneValue,
  Ending,
  Items,
  Options,
  TaskContext,
  Untyped,
} from '@asynclets/core';
import { countItems, execute, isThenable, onItems, readInput } from '@asynclets/core';
import { group } from './group.js';

const awaitItems = (batch: unknown[]): unknown =>
  batch.some(isThenable) ? Promise.all(batch) : batch;

/**
 * Calls `fn` on each batch of `size` items, and gives one result for each batch, in input order.
 * `limit` and `onProgress` count batches.
 *
 * @example
 * const lengths = await mapBatches([1, 2, 3], 2, async (batch) => batch.length, { limit: 4 });
 * console.log(lengths); // => [ 2, 1 ]
 */
export function mapBatches<T = Untyped, R = unknown>(
  items: Items<T>,
  size: number,
  fn: (batch: Awaited<T>[], index: number, context: TaskContext) => R,
  options?: Options<Awaited<R>, number, Awaited<T>[]> | null,
): Promise<Awaited<R>[]>;
/** Calls `fn(batch, done)` on each batch of `size` items, and calls back with a result for each. */
export function mapBatches<T = Untyped, R = unknown, F = unknown, Seen = unknown>(
  items: Items<T>,
  size: number,
  fn: DoneFunction<T[], R> & F,
  ...ending: Ending<Options<DoneValue<F, R>, number, T[]>, CallbackFor<F, DoneValue<F, R>[]>, Seen>
): void;
export function mapBatches(
  items: unknown,
  size: number,
  fn: unknown,
  options?: unknown,
  callback?: unknown,
): unknown {
  return execute('mapBatches', options, callback, (run) => {
    const work = onItems(run, 'fn', fn);
    const batches = group(run.name, items, size, run.style === 'promise' ? awaitItems : undefined);
    // An array is split at once, so that a promise in a late batch cannot become an unhandled
    // rejection.
    const list = Array.isArray(items) ? [...(batches as Iterable<unknown>)] : batches;
    const count = countItems(items as object);
    const total = count && Math.ceil(count / Math.min(size, count));
    return { input: { ...readInput(run.name, 'items', list), total }, work };
  });
}

export declare namespace mapBatches {
  function __promisify__<T, R, F = unknown>(
    items: Items<T>,
    size: number,
    fn: DoneFunction<T[], R> & F,
    options?: Options<DoneValue<F, R>, number, T[]> | null,
  ): Promise<DoneValue<F, R>[]>;
}
