import { MISUSE, type Single, SPENT } from '@asynclets/core';
import type { Policy } from './policy.js';

/** Starts `task`, and again after each failure, until it succeeds or `policy` gives up. */
export function keepTrying(
  single: Single,
  task: unknown,
  policy: Policy,
  checkRetry?: (error: unknown) => void,
): void {
  const startTime = policy.hasDeadline ? performance.now() : 0;
  const start = (attempt: number, lastError?: unknown): void => {
    const onFinish = (failed: boolean, outcome: unknown): void => {
      if (!failed) single.finish(false, outcome);
      else if (SPENT in Object(outcome)) {
        // The source does not know of a failure that came after it had been read.
        (outcome as Error).cause ??= lastError;
        single.finish(true, outcome);
      } else if (MISUSE in Object(outcome)) single.finish(true, outcome);
      else {
        policy
          .decide(outcome, attempt, startTime, () => !single.isOpen, checkRetry)
          .then(
            // Even a wait of 0 takes a timer, so that endless attempts cannot hold up the event loop.
            (ms) => single.wait(ms, () => start(attempt + 1, outcome)),
            (error) => single.finish(true, error),
          );
      }
    };
    single.start(task, onFinish, { signal: undefined, attempt });
  };
  start(1);
}
