import { reasonOf } from './abort.js';
import { chooseWaiter, type MaybeSignal, type Waiter, waiterOf } from './waiter.js';

/** An abort, as the call that obeys the signal must handle it. */
export interface Abort {
  reason: unknown;
  /** The call must wait for its running tasks before it settles. */
  waits: boolean;
  /** The call waits on behalf of an owner, which wants the result if all the work succeeds anyway. */
  wantsResult: boolean;
}

/** A call's subscription to its signals. */
export interface Subscription {
  /** Who waits for the call's tasks. Their signals must say so. */
  readonly waiter: Waiter | undefined;
  /**
   * Handles an abort that has happened but has not been heard yet. Call it before starting work,
   * and before accepting a task's outcome: an earlier listener of the abort may have caused that.
   */
  check(): void;
  release(): void;
}

/**
 * The subscriptions of each signal. They share one listener, because a listener for each would
 * draw Node's warning and take quadratic time to add.
 */
const subscriptions = new WeakMap<AbortSignal, Set<Subscription>>();

function notify(this: AbortSignal, event?: Event): void {
  // Under older compatibility dates, Cloudflare Workers do not pass the signal as `this`.
  const all = subscriptions.get(this) ?? subscriptions.get(event?.currentTarget as AbortSignal);
  for (const subscription of all ?? []) subscription.check();
}

/**
 * Calls `onAbort` once, when the first of `signals` aborts. For a signal that is aborted already,
 * that happens at the first `check()`. `drain` is the call's option of that name.
 */
export function obey(
  signals: readonly MaybeSignal[],
  drain: boolean | undefined,
  onAbort: (abort: Abort) => void,
): Subscription {
  let watched = signals.filter((signal) => !!signal);
  const subscription: Subscription = {
    waiter: chooseWaiter(signals, drain),
    check() {
      for (const signal of watched) {
        if (!signal.aborted) continue;
        // Which signal aborted makes no difference, as the owner's may follow it at any moment.
        const wantsResult = drain !== false && watched.some(waiterOf);
        subscription.release();
        return onAbort({ reason: reasonOf(signal), waits: !!subscription.waiter, wantsResult });
      }
    },
    release() {
      for (const signal of watched) {
        const others = subscriptions.get(signal) as Set<Subscription>;
        others.delete(subscription);
        if (!others.size) signal.removeEventListener('abort', notify);
      }
      watched = [];
    },
  };
  for (const signal of watched) {
    subscriptions.set(signal, (subscriptions.get(signal) ?? new Set()).add(subscription));
    signal.addEventListener('abort', notify);
  }
  return subscription;
}
