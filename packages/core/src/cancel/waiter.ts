// A task's signal says whether its owner will wait for the task after aborting it. A call that
// obeys such a signal must wait for its own tasks too, or the owner would go on while they run.
import { type TaskSignal, WAITER, type Waiter } from '../marks.js';

export type { Waiter };

export type MaybeSignal = AbortSignal | null | undefined;

export const waiterOf = (signal: MaybeSignal): Waiter | undefined =>
  (signal as TaskSignal | undefined)?.[WAITER];

/** Who waits for the tasks of a call that has these signals and this `drain` option. */
export function chooseWaiter(
  signals: readonly MaybeSignal[],
  drain: boolean | undefined,
): Waiter | undefined {
  if (drain === false) return undefined;
  let waiter: Waiter | undefined;
  for (const signal of signals) if (!waiter?.always) waiter = waiterOf(signal) || waiter;
  return drain && !waiter?.always ? { always: true } : waiter;
}
