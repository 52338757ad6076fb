import type { Input, Items, Plan, ResultOf, Style, Work } from '@asynclets/core';
import { shape } from '@asynclets/core';

/** The outcomes of a list or an object of tasks, with the same indexes or keys. */
export type Outcomes<T, S extends Style> = T extends readonly unknown[]
  ? { -readonly [K in keyof T]: PromiseSettledResult<ResultOf<T[K], S>> }
  : T extends Items<infer E>
    ? PromiseSettledResult<ResultOf<E, S>>[]
    : { -readonly [K in keyof T as Exclude<K, symbol>]: PromiseSettledResult<ResultOf<T[K], S>> };

/** Makes each task's outcome its result, so that a failure does not end the run. */
export function planOutcomes(input: Input, work: Work): Plan {
  const outcomes: PromiseSettledResult<unknown>[] = Array(input.items.length);
  return {
    input,
    work,
    onValue(value, index) {
      outcomes[index] = { status: 'fulfilled', value };
    },
    onError(reason, index) {
      outcomes[index] = { status: 'rejected', reason };
    },
    result: () => shape(input, outcomes),
    // After an abort, the callback gets the outcomes so far.
    callBack: (callback, error, all: unknown = shape(input, outcomes)) => callback(error, all),
  };
}
