/** Does nothing. As a rejection handler it marks the rejection as handled. */
export const ignore = (): void => {};

// biome-ignore lint/suspicious/noExplicitAny: only `any` parameters let every function match and be called
export type AnyFunction = (...args: any[]) => unknown;

export const isFunction = (value: unknown): value is AnyFunction => typeof value === 'function';

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isFunction((value as PromiseLike<unknown> | undefined)?.then);

/** True for `{}` and `Object.create(null)`, from any realm. */
export const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  !!value && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);

/**
 * Calls `action` and hands on its outcome: at once if it returns a value or throws, later if it
 * returns a thenable. A throw from `onValue` goes to `onError`.
 */
export function attempt<T>(
  action: () => T | PromiseLike<T>,
  onValue: (value: T) => void,
  onError: (error: unknown) => void,
): void {
  try {
    const outcome = action();
    if (isThenable(outcome)) Promise.resolve(outcome).then(onValue).catch(onError);
    else onValue(outcome);
  } catch (error) {
    onError(error);
  }
}
