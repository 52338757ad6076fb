import { loop } from './loop.js';
import type { EndlessLoop } from './types.js';

/**
 * Repeats `body` until it fails or `options.signal` aborts. Timers and I/O still run, even if
 * `body` is synchronous.
 *
 * @function
 * @example
 * const error = await forever(() => {}, { signal: AbortSignal.timeout(20) }).catch((error) => error);
 * console.log(error.name); // => TimeoutError
 */
export const forever = ((body: unknown, options?: unknown, callback?: unknown): unknown =>
  loop({ name: 'forever', endsOn: false }, () => true, body, options, callback)) as EndlessLoop;
