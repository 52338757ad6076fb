import { checkFunction, forwarder } from '@asynclets/core';
import type { Built, Fn } from './types.js';

/**
 * Builds an async function that calls `fn` for its effect, waits for it, and gives its own first
 * argument.
 *
 * @example
 * const size = pipe((text: string) => text.trim(), tap((text) => console.log(text)), (text) => text.length);
 * const length = await size(' four '); // => four
 * console.log(length); // => 4
 */
export function tap<T, Rest extends unknown[] = [], This = unknown>(
  fn: Fn<This, [value: T, ...rest: Rest], unknown>,
): Built<This, [value: T, ...rest: Rest], T>;
export function tap(fn: unknown): unknown {
  checkFunction('tap', 'fn', fn);
  return async function tapped(this: unknown, ...args: unknown[]): Promise<unknown> {
    await forwarder(tapped, this, args)(fn);
    return args[0];
  };
}
