import { checkFunction, onNextTurn } from '@asynclets/core';

/**
 * Calls `fn(...args)` on the next turn of the event loop. Pending promise handlers run first, and
 * timers and I/O can run between turns. Functions run in the order in which they were given.
 *
 * @example
 * asap(console.log, 'second');
 * console.log('first');
 * // => first
 * // => second
 */
export function asap<A extends unknown[]>(fn: (...args: A) => unknown, ...args: A): void {
  checkFunction('asap', 'fn', fn);
  onNextTurn(() => fn(...args));
}
