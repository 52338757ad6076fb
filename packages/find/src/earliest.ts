import type { Plan, Run } from '@asynclets/core';

/**
 * Gives `tests` the same outcome as testing one item at a time. The earliest item in the input
 * whose test passes or fails decides, once every test before it has finished.
 */
export function stopAtEarliest(run: Run, tests: Plan): Plan {
  const finish = trackFinished();
  let earliest = Infinity;
  let failed = false;
  let outcome: unknown;

  const propose = (index: number, isFailure: boolean, itemOrError: unknown): void => {
    if (index > earliest) return;
    earliest = index;
    failed = isFailure;
    outcome = itemOrError;
    // Every item before this one has started, and no item after it matters.
    run.setLimit(0);
  };
  const endIfCertain = (index: number): void => {
    if (finish(index) <= earliest) return;
    if (failed) run.fail(outcome);
    else run.stop();
  };
  const { work } = tests;
  return {
    ...tests,
    work: {
      ...work,
      // A promised item may resolve after an earlier item has decided. Its test is then skipped.
      call: (item, handle, index) => (index as number) < earliest && work.call(item, handle, index),
    },
    onValue(passed, index, item) {
      if (passed) propose(index, false, item);
      endIfCertain(index);
    },
    onError(error, index) {
      propose(index, true, error);
      endIfCertain(index);
    },
    result: () => outcome,
  };
}

/**
 * Returns a function that marks an index as finished, and gives the lowest unfinished index. It
 * stores only the unfinished indexes that a later one has overtaken, so one slow test does not make
 * memory grow with the input.
 */
function trackFinished(): (index: number) => number {
  const overtaken = new Set<number>();
  let lowest = 0;
  let next = 0;
  return (index) => {
    for (; next <= index; next++) if (next < index) overtaken.add(next);
    overtaken.delete(index);
    while (lowest < next && !overtaken.has(lowest)) lowest++;
    return lowest;
  };
}
