// What both entries do about the losers of a race, which may never end.
import {
  createWaiter,
  follow,
  isFunction,
  isHeld,
  isNativePromise,
  isThenable,
  letGo,
  passHoldsOn,
  type Waiter,
} from '@asynclets/core/mini';

export interface Contenders {
  /** The waiter for the signal of the task at `index`. */
  waiterFor(index: number): Waiter | undefined;
  /** Makes what the winner has left running, such as a function that timed out, hold the race's owner. */
  onWin(index: number | undefined): void;
  /** Follows what a task returned, but only until the race has ended. */
  follow(returned: unknown): unknown;
  /** Lets go of the losers. */
  onEnd(): void;
}

/** `owner` is the waiter of the race's signal. */
export function trackContenders(owner: Waiter | undefined): Contenders {
  // Nobody knows yet who will lose, so each task has a waiter that holds nothing outside it.
  const waiters = new Map<number | undefined, Waiter>();
  const unfollowers: (() => void)[] = [];
  const dismissLosers = (): void => {
    for (const waiter of waiters.values()) waiter.holds = 0;
  };
  return {
    waiterFor(index) {
      if (isHeld(owner)) waiters.set(index, createWaiter(undefined, undefined));
      return waiters.get(index);
    },
    onWin(index) {
      const winner = waiters.get(index);
      waiters.delete(index);
      dismissLosers();
      if (winner) passHoldsOn(winner, owner);
      letGo(winner);
    },
    // A losing promise may stay pending through many races, and would keep them all in memory.
    follow(returned) {
      if (!isThenable(returned)) return returned;
      const [copy, unfollow] = follow(returned);
      unfollowers.push(unfollow);
      return copy;
    },
    onEnd() {
      dismissLosers();
      for (const unfollow of unfollowers) unfollow();
    },
  };
}

/** The plain promise that stands for each pending one, however many races that is in. */
const natives = new WeakMap<object, Promise<unknown>>();

/** Keeps a promise that waits for its turn from being an unhandled rejection. */
export function watchEntry(entry: unknown): unknown {
  if (isFunction(entry) || !isThenable(entry)) return entry;
  let native = natives.get(entry);
  if (!native) {
    const forget = (): unknown => natives.delete(entry);
    native = Promise.resolve(entry);
    native.then(forget, forget);
    // Another thenable may be lazy, and must then run again in each race.
    if (isNativePromise(entry)) natives.set(entry, native);
  }
  return native;
}
