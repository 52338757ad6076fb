import { WAITER } from '../marks.js';
import { originOf } from '../task/context.js';
import type { Options } from '../types/public.js';
import { checkBoolean, checkLimit, invalid } from './arguments.js';

/** Whether `signal` is a task's. */
export const isTaskSignal = (signal: unknown): boolean => WAITER in Object(signal);

/**
 * Checks an options object, if there is one, along with its `signal` and `drain`. `example` shows
 * the right form in the error. A key that is not in `known` is refused.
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
  checkKeys(name, options, known);
}

/** Refuses each key of `options` that has a value and is not in `known`. */
export function checkKeys(name: string, options: object, known: readonly string[]): void {
  for (const key of Object.keys(options)) {
    if (known.includes(key)) continue;
    const { [key]: value, signal } = options as Record<string, unknown>;
    // These two keys come along when a context is spread, even if its signal is then replaced.
    const isOfContext = key === 'attempt' ? signal : key === 'signal' && isTaskSignal(signal);
    if (value === undefined || isOfContext) continue;
    // This option of p-map has a function of its own here.
    const advice =
      key === 'stopOnError' && value === false
        ? 'To go on after a failure, use mapSettled or allSettled'
        : `The options are ${known.join(', ')}`;
    throw TypeError(`${name}: unknown option "${key}". ${advice}.`);
  }
}

/** Checks and returns the `limit` option, under either of its names. */
export function readLimit<Fallback extends number | undefined>(
  name: string,
  { limit, concurrency }: Pick<Options, 'limit' | 'concurrency'>,
  fallback: Fallback,
): number | Fallback {
  if (limit === undefined) {
    return concurrency === undefined ? fallback : checkLimit(name, 'concurrency', concurrency);
  }
  checkLimit(name, 'limit', limit);
  if (concurrency !== undefined && concurrency !== limit) {
    invalid(name, 'concurrency', `the same as limit (${limit}), or left out`, concurrency);
  }
  return limit;
}
