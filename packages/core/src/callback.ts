// Calling a user's callback or listener.
import type { AnyFunction } from './values.js';

/** Makes `error` an uncaught exception, without unwinding the current stack. */
export function throwLater(error: unknown): void {
  queueMicrotask(() => {
    throw error;
  });
}

/** Calls `callback`. If it throws, the error is uncaught and the caller goes on. */
export function callGuarded(callback: AnyFunction, ...values: unknown[]): void {
  try {
    callback(...values);
  } catch (error) {
    throwLater(error);
  }
}

/**
 * Calls `callback` in a microtask. This uses a promise because Jest's fake timers replace
 * `queueMicrotask`, and a call that needs no timer must not wait for the fake clock.
 */
export function callSoon(callback: () => void): void {
  Promise.resolve().then(callback).catch(throwLater);
}

/** A callback would take a falsy error for success, so such an error is wrapped. */
export function truthyError(name: string, error: unknown): unknown {
  return error || Error(`${name}: failed with a falsy value`, { cause: error });
}

/** The arguments of a callback for one task. `values` is what the task gave `done` beside an error. */
export function callbackArguments(
  name: string,
  failed: boolean,
  outcome: unknown,
  values: unknown[] = [],
): unknown[] {
  return failed ? [truthyError(name, outcome), ...values] : [null, outcome];
}
