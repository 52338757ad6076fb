import type { Waiter } from '../holds.js';
import { reasonOf } from './abort.js';
import { type MaybeSignal, waiterOf } from './waiter.js';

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
  /** The waiters of the signals, which the call's functions must hold. With `drain: false` it has none. */
  readonly outers: readonly Waiter[];
  /**
   * Handles an abort that has happened but has not been heard yet. Call it before starting work,
   * and before accepting a task's outcome: an earlier listener of the abort may have caused that.
   */
  check(): void;
  release(): void;
}

/**
 * The subscriptions of one signal. They share the listener `check`, because a listener for each
 * would draw Node's warning and take quadratic time to add.
 */
type Subscriptions = Set<Subscription> & { check?: () => void };

const subscriptions = new WeakMap<AbortSignal, Subscriptions>();

/** This is outside `obey`, where the listener would keep the first call alive. */
function openSubscriptions(): Subscriptions {
  const all: Subscriptions = new Set();
  all.check = () => {
    for (const subscription of all) subscription.check();
  };
  return all;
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
  const outers: Waiter[] = [];
  for (const signal of watched) {
    const outer = waiterOf(signal);
    if (outer && drain !== false) outers.push(outer);
  }
  const subscription: Subscription = {
    outers,
    check() {
      for (const signal of watched) {
        if (!signal.aborted) continue;
        // Which signal aborted makes no difference, as the owner's may follow it at any moment.
        const wantsResult = outers.some(({ waits }) => waits);
        subscription.release();
        return onAbort({ reason: reasonOf(signal), waits: drain || wantsResult, wantsResult });
      }
    },
    release() {
      for (const signal of watched) {
        const all = subscriptions.get(signal) as Subscriptions;
        all.delete(subscription);
        if (!all.size) signal.removeEventListener('abort', all.check as () => void);
      }
      watched = [];
    },
  };
  for (const signal of watched) {
    const all = subscriptions.get(signal) ?? openSubscriptions();
    subscriptions.set(signal, all.add(subscription));
    signal.addEventListener('abort', all.check as () => void);
  }
  return subscription;
}
