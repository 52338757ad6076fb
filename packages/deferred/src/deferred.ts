import { attempt } from '@asynclets/core';

/**
 * A promise that has its own `resolve` and `reject`. Only the first call of `resolve` or `reject`
 * counts.
 */
export interface Deferred<T = void> extends Promise<T> {
  /** Fulfills the promise, or makes it follow another. */
  readonly resolve: (value: T | PromiseLike<T>) => void;
  /** Rejects the promise. */
  readonly reject: (reason?: unknown) => void;
  /** The current state. After `resolve(other)`, it stays `pending` until `other` settles. */
  readonly state: 'pending' | 'fulfilled' | 'rejected';
}

/**
 * Makes a promise that has its own `resolve`, `reject` and `state`.
 *
 * @example
 * const port = deferred<number>();
 * console.log(port.state); // => pending
 * port.resolve(8080);
 * console.log(port.state, await port); // => fulfilled 8080
 */
export function deferred<T = void>(): Deferred<T> {
  let fulfill: (value: T) => void;
  let fail: (reason: unknown) => void;
  let decided = false;
  const promise = new Promise<T>((resolve, reject) => {
    fulfill = (value) => {
      Object.assign(promise, { state: 'fulfilled' });
      resolve(value);
    };
    fail = (reason) => {
      Object.assign(promise, { state: 'rejected' });
      reject(reason);
    };
  });
  const decide = (getOutcome: () => T | PromiseLike<T>): void => {
    if (decided) return;
    decided = true;
    attempt(getOutcome, fulfill, fail);
  };
  return Object.assign(promise, {
    state: 'pending' as const,
    resolve: (value: T | PromiseLike<T>) =>
      decide(() => {
        if (value === promise) throw TypeError('deferred: a promise cannot follow itself');
        return value;
      }),
    reject: (reason?: unknown) =>
      decide(() => {
        throw reason;
      }),
  });
}
