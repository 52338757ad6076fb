import type { Options, Plan, Run } from '@asynclets/core';
import { onItems, readInput, readLimit } from '@asynclets/core';

/** With no limit, an endless source would be read for ever before any test had finished. */
const LIMIT_FOR_UNKNOWN_LENGTH = 16;

/** Plans a run in which each task is a test of an item. */
export function planTests(
  run: Run,
  items: unknown,
  test: unknown,
  options: Options<unknown, number> | null | undefined,
): Plan {
  const work = onItems(run, 'test', test);
  const input = readInput(run.name, 'items', items);
  const fallback = input.total === undefined ? LIMIT_FOR_UNKNOWN_LENGTH : Infinity;
  return { input, work, limit: readLimit(run.name, options ?? {}, fallback) };
}

/**
 * Makes `tests` stop at the first test whose result, as a boolean, equals `wanted`. `answer` is
 * told whether there was such a test and for which item, and returns the call's result.
 */
export function stopAtFirst(
  run: Run,
  tests: Plan,
  wanted: boolean,
  answer: (found: boolean, item: unknown) => unknown,
): Plan {
  let found = false;
  let match: unknown;
  return {
    ...tests,
    onValue(passed, _index, item) {
      if (found || !!passed !== wanted) return;
      found = true;
      match = item;
      run.stop();
    },
    result: () => answer(found, match),
  };
}
