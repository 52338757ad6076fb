import { NEVER } from './task/stack-link.js';
import { type AnyFunction, isNativePromise } from './values.js';

type Follower = [resolve: AnyFunction, reject: AnyFunction];

const pending = new WeakMap<object, Set<Follower>>();

const UNFOLLOWED = {};
const passOn = (value: unknown): unknown => (value === UNFOLLOWED ? NEVER : value);

/**
 * Follows a promise in a way that can be undone, which `then` cannot. A promise keeps its handlers
 * until it settles, so one that loses every race would grow for ever. Here it gets one pair of
 * handlers, however often it is followed.
 *
 * Returns a promise of the same outcome, and a function that stops following. After that, the
 * returned promise never settles, and the original no longer keeps it or its handlers alive.
 */
export function follow(thenable: PromiseLike<unknown>): [Promise<unknown>, unfollow: () => void] {
  // A lazy thenable starts its work at each `then`, so its followers cannot share one call of that.
  const promise = isNativePromise(thenable) ? thenable : Promise.resolve(thenable);
  let follower!: Follower;
  const copy = new Promise((...settlers) => {
    follower = settlers;
  }).then(passOn);
  const followers = pending.get(promise) ?? watch(promise, follower[0]);
  followers.add(follower);
  const unfollow = (): void => {
    // Only settling a promise makes it drop its handlers.
    if (followers.delete(follower)) follower[0](UNFOLLOWED);
  };
  return [copy, unfollow];
}

function watch(promise: PromiseLike<unknown>, resolveFirst: AnyFunction): Set<Follower> {
  const followers = new Set<Follower>();
  const tell = (side: 0 | 1) => (outcome: unknown) => {
    pending.delete(promise);
    for (const follower of followers) follower[side](outcome);
    followers.clear();
    return NEVER;
  };
  pending.set(promise, followers);
  // As in `linkStack`, a stack trace can follow the last `then`, and nothing can call its handler.
  Promise.resolve(promise).then(tell(0), tell(1)).then(resolveFirst);
  return followers;
}
