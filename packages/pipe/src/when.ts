import { checkFunction } from '@asynclets/core';
import { branch, identity } from './branch.js';
import type { Built, Fn } from './types.js';

/**
 * Builds an async function that calls `then` if `test` passes, and `otherwise` if not. Each gets
 * all the arguments. If the chosen branch is missing, the result is the first argument.
 *
 * @example
 * const halveEven = when(async (n: number) => n % 2 === 0, (n) => n / 2);
 * console.log(await halveEven(8), await halveEven(7)); // => 4 7
 */
export function when<T, Rest extends unknown[] = [], Then = T, Otherwise = T, This = unknown>(
  test: Fn<This, [value: T, ...rest: Rest], unknown>,
  then?: Fn<This, [value: T, ...rest: Rest], Then> | null,
  otherwise?: Fn<This, [value: T, ...rest: Rest], Otherwise> | null,
): Built<This, [value: T, ...rest: Rest], Then | Otherwise>;
export function when(test: unknown, then?: unknown, otherwise?: unknown): unknown {
  then ??= identity;
  otherwise ??= identity;
  checkFunction('when', 'test', test);
  checkFunction('when', 'then', then);
  checkFunction('when', 'otherwise', otherwise);
  return branch(test, then, otherwise);
}
