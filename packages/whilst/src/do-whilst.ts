import { loop } from './loop.js';
import type { BodyFirstLoop } from './types.js';

/**
 * Runs `body`, repeats it while `test` passes on its result, and gives the last result.
 *
 * @function
 * @example
 * const replies = ['busy', 'busy', 'ready'];
 * const reply = await doWhilst(async () => replies.shift(), (reply) => reply === 'busy');
 * console.log(reply); // => ready
 */
export const doWhilst = ((
  body: unknown,
  test: unknown,
  options?: unknown,
  callback?: unknown,
): unknown =>
  loop(
    { name: 'doWhilst', endsOn: false, bodyFirst: true },
    test,
    body,
    options,
    callback,
  )) as BodyFirstLoop;
