import type { Input, Plan, Run } from '@asynclets/core';
import { execute, invalid, isThenable, onItems, readInput, SERIES_OPTIONS } from '@asynclets/core';

/**
 * Makes a call of `reduce` or `reduceRight`. It takes their arguments as a list, because only its
 * length tells a missing `initial` from `undefined`. `arrange` may change the order of the input.
 */
export function fold(
  name: string,
  given: unknown[],
  arrange?: (input: Input, run: Run) => Input,
): unknown {
  const [items, fn, initial, options, callback] = given;
  const describe = (run: Run): Plan => {
    const work = onItems(run, 'fn', fn);
    if (given.length < 3) invalid(name, 'initial', 'passed as the third argument', initial);
    const input = readInput(name, 'items', items);
    const reducer = work.functionOf(fn);
    const givesContext = run.style === 'promise';
    const awaitsInitial = givesContext && isThenable(initial);
    let sum = initial;

    if (awaitsInitial) {
      Promise.resolve(initial).then(
        (value) => {
          sum = value;
          run.setLimit(1);
        },
        (error) => run.fail(error),
      );
    }
    return {
      input: arrange?.(input, run) ?? input,
      work: {
        ...work,
        call: (item, handle, index) =>
          givesContext ? reducer(sum, item, index, handle) : reducer(sum, item, handle),
        argumentsBeforeDone: () => 2,
      },
      limit: awaitsInitial ? 0 : 1,
      onValue(value) {
        sum = value;
      },
      result: () => sum,
    };
  };
  return execute(name, options, callback, describe, SERIES_OPTIONS);
}
