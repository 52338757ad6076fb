import { type AnyFunction, isFunction } from '../values.js';

/**
 * Throws an argument error that names the function, what it expected and what it got. It is a
 * `RangeError` if `value` has the type `rightType`, and a `TypeError` otherwise. `advice` is a
 * sentence that ends the message.
 */
export function invalid(
  name: string,
  argument: string,
  expected: string,
  value: unknown,
  rightType?: 'number' | 'string',
  advice?: string,
): never {
  const got =
    typeof value === 'string'
      ? `"${value}"`
      : Object(value) === value
        ? (value as object).constructor?.name || 'Object'
        : String(value);
  throw (typeof value === rightType ? RangeError : TypeError)(
    `${name}: ${argument} must be ${expected}, got ${got}${advice ? `. ${advice}` : ''}`,
  );
}

export function checkFunction(
  name: string,
  argument: string,
  value: unknown,
): asserts value is AnyFunction {
  if (!isFunction(value)) invalid(name, argument, 'a function', value);
}

/** Checks and returns a limit, or any other count that may be `Infinity`. */
export function checkLimit(name: string, argument: string, value: unknown): number {
  // `Infinity % 1` is `NaN`, which passes.
  if (typeof value !== 'number' || !(value > 0) || value % 1) {
    invalid(name, argument, 'a positive integer or Infinity', value, 'number');
  }
  return value;
}

/** Checks and returns a number of milliseconds: zero or more, or `Infinity`. */
export function checkDuration(name: string, argument: string, value: unknown): number {
  if (typeof value !== 'number' || !(value >= 0)) {
    invalid(name, argument, 'a number of milliseconds, 0 or more', value, 'number');
  }
  return value;
}

export function checkBoolean(name: string, argument: string, value: unknown): boolean {
  if (typeof value !== 'boolean') invalid(name, argument, 'a boolean', value);
  return value;
}

/** Sorts out the last two arguments of a call, where the callback may stand in for the options. */
export function readEnding(
  name: string,
  options: unknown,
  callback: unknown,
): [options: unknown, callback?: AnyFunction] {
  if (callback == null) return isFunction(options) ? [undefined, options] : [options];
  checkFunction(name, 'callback', callback);
  return [options, callback];
}
