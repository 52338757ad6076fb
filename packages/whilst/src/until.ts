import { loop } from './loop.js';
import type { whilst } from './whilst.js';

/**
 * Repeats `body` until `test` passes, and gives the last result. `test` is called before the first
 * round.
 *
 * @function
 * @example
 * const text = await until((text) => text.length > 2, async (text) => `${text}a`, { initial: '' });
 * console.log(text); // => aaa
 */
export const until = ((
  test: unknown,
  body: unknown,
  options?: unknown,
  callback?: unknown,
): unknown =>
  loop({ name: 'until', endsOn: true }, test, body, options, callback)) as typeof whilst;
