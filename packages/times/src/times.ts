import type {
  CallbackFor,
  DoneFunction,
  DoneValue,
  Ending,
  Options,
  TaskContext,
} from '@asynclets/core';
import { execute, invalid, onItems, readInput } from '@asynclets/core';

/** The most results that an array can hold. */
const LONGEST_ARRAY = 0xffff_ffff;

function* countTo(n: number): Generator<number> {
  for (let index = 0; index < n; index++) yield index;
}

/**
 * Calls `fn` with each index from 0 to `n - 1`, and gives the results in that order.
 *
 * @example
 * const squares = await times(4, async (index) => index ** 2, { limit: 2 });
 * console.log(squares); // => [ 0, 1, 4, 9 ]
 */
export function times<R>(
  n: number,
  fn: (index: number, context: TaskContext) => R,
  options?: Options<Awaited<R>, number, number> | null,
): Promise<Awaited<R>[]>;
/** Calls `fn(index, done)` with each index from 0 to `n - 1`, and calls back with the results. */
export function times<R, F = unknown, Seen = unknown>(
  n: number,
  fn: DoneFunction<number, R> & F,
  ...ending: Ending<
    Options<DoneValue<F, R>, number, number>,
    CallbackFor<F, DoneValue<F, R>[]>,
    Seen
  >
): void;
export function times(n: number, fn: unknown, options?: unknown, callback?: unknown): unknown {
  return execute('times', options, callback, (run) => {
    if (!Number.isInteger(n) || n < 0 || n > LONGEST_ARRAY) {
      invalid('times', 'n', `an integer from 0 to ${LONGEST_ARRAY}`, n, 'number');
    }
    const work = onItems(run, 'fn', fn);
    const call = work.functionOf(0);
    return {
      input: { ...readInput('times', 'n', countTo(n)), total: n },
      // The item is its own index, so it is not passed twice.
      work: { ...work, call: (index, handle) => call(index, handle), passesKey: false },
    };
  });
}

export declare namespace times {
  function __promisify__<R, F = unknown>(
    n: number,
    fn: DoneFunction<number, R> & F,
    options?: Options<DoneValue<F, R>, number, number> | null,
  ): Promise<DoneValue<F, R>[]>;
}
