// A context looks like the plain object `{ signal }`. It is a proxy, so that the signal can be made
// on first use: an `AbortController` costs as much as a hundred tasks. `Task` is its handler.
import { ORIGIN, type Origin } from '../marks.js';

/** The object behind a context's proxy. `signal` is filled in when it is first read. */
export interface ContextFields {
  signal: AbortSignal | undefined;
  attempt?: number;
}

/**
 * The origin of `value`, if it is a context or a `done` that has a signal. `signal` is looked for
 * first, because a user's proxy, such as an RPC client, may give an answer for any key.
 */
export const originOf = (value: unknown): Origin | undefined =>
  Object(value) === value && 'signal' in (value as object)
    ? (value as { [ORIGIN]?: Origin })[ORIGIN]
    : undefined;
