import { type AnyFunction, checkFunction, takeAddedCount } from '@asynclets/core';
import type { Callable, CallbackValue, Leading } from './signatures.js';

/**
 * Makes a function that returns a promise out of one whose last argument is a callback,
 * `(error, value)`. Like Node's, it keeps `this` and honours `util.promisify.custom`. When a
 * combinator calls it, `fn` gets the index and the context only if it declares them.
 *
 * @example
 * const add = (a: number, b: number, done: (error: null, sum: number) => void) => done(null, a + b);
 * console.log(await promisify(add)(1, 2)); // => 3
 */
export function promisify<F extends Callable>(
  fn: F,
): F extends { __promisify__: infer Declared }
  ? Declared
  : (this: ThisParameterType<F>, ...args: Leading<F>) => Promise<CallbackValue<F>>;
export function promisify(fn: unknown): unknown {
  checkFunction('promisify', 'fn', fn);
  const key = Symbol.for('nodejs.util.promisify.custom');
  const custom = (fn as AnyFunction & Record<symbol, unknown>)[key];
  if (custom) {
    checkFunction('promisify', 'fn[util.promisify.custom]', custom);
    return custom;
  }
  const promisified = function (this: unknown, ...given: unknown[]): Promise<unknown> {
    // The index and the context that a combinator adds would take the place of the callback.
    const added = takeAddedCount(promisified, given);
    const args = fn.length > given.length ? given : given.slice(0, given.length - added);
    return new Promise((resolve, reject) => {
      fn.call(this, ...args, (error: unknown, value: unknown) =>
        error ? reject(error) : resolve(value),
      );
    });
  };
  // Promisified a second time, it would wait for a callback that never comes.
  return Object.defineProperty(promisified, key, { value: promisified, configurable: true });
}
