import type { AnyFunction } from './types/signatures.js';

export type { AnyFunction };

/** Does nothing. As a rejection handler it marks the rejection as handled. */
export const ignore = (): void => {};

export const isFunction = (value: unknown): value is AnyFunction => typeof value === 'function';

/**
 * Whether `await` would not give `value` as it is. That includes a strict proxy on which reading
 * `then` throws: `Promise.resolve` turns it into a rejection, which the caller handles as any other.
 */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  try {
    return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
  } catch {
    return true;
  }
}

/** True for a promise from any realm. Another thenable may be a query that runs at each `then`. */
export const isNativePromise = (value: object): boolean =>
  (value as Promise<unknown>)[Symbol.toStringTag] === 'Promise';

/** True for `{}` and `Object.create(null)`, from any realm. */
export const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  !!value && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);
