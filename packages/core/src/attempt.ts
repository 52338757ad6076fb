import { isThenable } from './values.js';

/**
 * Calls `action` and hands on its outcome: at once if it returns a value or throws, later if it
 * returns a thenable. A throw from `onValue` goes to `onError`. If the outcome comes later, this
 * returns a promise that fulfills once it has been handed on.
 */
export function attempt<T>(
  action: () => T | PromiseLike<T>,
  onValue: (value: T) => void,
  onError: (error: unknown) => void,
): Promise<void> | undefined {
  try {
    const outcome = action();
    if (isThenable(outcome)) return Promise.resolve(outcome).then(onValue).catch(onError);
    onValue(outcome);
  } catch (error) {
    onError(error);
  }
  return undefined;
}
