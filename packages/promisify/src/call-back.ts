import { type AnyFunction, callGuarded, truthyError } from '@asynclets/core';

/** Gives the outcome of `values` to `callback`. What the callback throws is uncaught. */
export function callBack(
  name: string,
  values: Promise<unknown[]>,
  callback: AnyFunction,
  besideError: unknown[] = [],
): void {
  const send = (...args: unknown[]): void => callGuarded(callback, ...args);
  values.then(
    (given) => send(null, ...given),
    (error) => send(truthyError(name, error), ...besideError),
  );
}
