import { WAITER } from '../marks.js';
import { originOf } from '../task/context.js';
import type { Options } from '../types/public.js';
import { checkBoolean, checkLimit, invalid } from './arguments.js';

const warnings = new Set<string>();

/** Prints a warning the first time that it comes up, so that a loop cannot flood the console. */
export function warnOnce(message: string): void {
  if (!warnings.has(message)) console.warn(message);
  warnings.add(message);
}

/**
 * Checks an options object, if there is one, along with its `signal` and `drain`. `example` shows
 * the right form in the error. A key that is not in `known` draws a warning and is ignored.
 */
export function checkOptions(
  name: string,
  options: unknown,
  example: string,
  known: readonly string[],
): void {
  // A task's context can always stand for options, even when it is a `done` function too.
  if (options == null || originOf(options)) return;
  if (typeof options !== 'object' || 'aborted' in options) {
    invalid(name, 'options', `an object such as ${example}`, options);
  }
  const { signal, drain } = options as Options;
  if (signal !== undefined && !signal?.addEventListener) {
    invalid(name, 'signal', 'an AbortSignal', signal);
  }
  if (drain !== undefined && known.includes('drain')) checkBoolean(name, 'drain', drain);
  warnOfUnknownKeys(name, options, known);
}

/** Warns once of each key of `options` that has a value and is not in `known`. */
export function warnOfUnknownKeys(name: string, options: object, known: readonly string[]): void {
  for (const key of Object.keys(options)) {
    if (known.includes(key)) continue;
    const value = (options as Record<string, unknown>)[key];
    if (value === undefined) continue;
    // These two keys come along when a context is spread into the options.
    if ((key === 'signal' || key === 'attempt') && WAITER in Object((options as Options).signal))
      continue;
    // This option of p-map has a function of its own here.
    const advice =
      key === 'stopOnError' && value === false
        ? 'To go on after a failure, use mapSettled or allSettled'
        : `The options are ${known.join(', ')}`;
    warnOnce(`${name}: unknown option "${key}". ${advice}.`);
  }
}

/** Checks and returns the `limit` option, under either of its names. */
export function readLimit(
  name: string,
  options: Pick<Options, 'limit' | 'concurrency'>,
  fallback: number,
): number {
  const { concurrency = fallback, limit = concurrency } = options;
  return checkLimit(name, options.limit === undefined ? 'concurrency' : 'limit', limit);
}
