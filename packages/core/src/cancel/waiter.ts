// How a call of the full engine finds the waiters of its signals, and hands them down to its tasks.
import { createWaiter, isHeld, letGo, passHoldsOn, type Traits, type Waiter } from '../holds.js';
import { type TaskSignal, WAITER } from '../marks.js';

export type MaybeSignal = AbortSignal | null | undefined;

export const waiterOf = (signal: MaybeSignal): Waiter | undefined =>
  (signal as TaskSignal | undefined)?.[WAITER];

/**
 * The waiter of a call's own, if it needs one: it has `traits` to add, or several `outers` to hold.
 * Any other call hands its one outer waiter down as it is. Only an owner has an `onDone`.
 */
export function createOwnWaiter(
  outers: readonly Waiter[],
  traits: Traits | undefined,
  onDone?: () => void,
): Waiter | undefined {
  if (!traits && outers.length < 2) return undefined;
  const inherited: Traits = {};
  for (const outer of outers) Object.assign(inherited, outer);
  const waiter = createWaiter(undefined, { ...inherited, ...traits }, onDone);
  for (const outer of outers) passHoldsOn(waiter, outer);
  // With no owner to wait for them, the functions inside the call need not be followed to their end.
  if (!onDone && !outers.some(isHeld)) letGo(waiter);
  return waiter;
}
