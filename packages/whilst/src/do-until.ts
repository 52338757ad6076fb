import { loop } from './loop.js';
import type { BodyFirstLoop } from './types.js';

/**
 * Runs `body`, repeats it until `test` passes on its result, and gives that result.
 *
 * @function
 * @example
 * let polls = 0;
 * const job = await doUntil(async () => ({ finished: ++polls === 3 }), (job) => job.finished);
 * console.log(job, polls); // => { finished: true } 3
 */
export const doUntil = ((
  body: unknown,
  test: unknown,
  options?: unknown,
  callback?: unknown,
): unknown =>
  loop(
    { name: 'doUntil', endsOn: true, bodyFirst: true },
    test,
    body,
    options,
    callback,
  )) as BodyFirstLoop;
