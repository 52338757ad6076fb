import type { AnyFunction } from '../values.js';

/** A rest or default parameter, `arguments`, or a function that does not show its source. */
const HIDES_PARAMETERS = /^[^(=]*\([^)]*(\.\.\.|=)|\barguments\b|\[(native |byte)code\]/;

/** A parameter list that ends with a pattern such as `{ signal }`, which takes `done` apart. */
const ENDS_WITH_SIGNAL = /^[^(=]*\([^)]*\{[^)}]*\bsignal\b[^)}]*\}(\s*=\s*\{\})?[\s,]*\)/;

/**
 * Whether `fn` may get hold of a `done` that follows `count` other arguments. Its `length` cannot tell
 * `() =>` from `(...args) =>`, but its source can. In doubt, the answer is yes.
 */
export function maySeeDone(fn: AnyFunction, count: number): boolean {
  const source = Function.prototype.toString.call(fn);
  return (fn.length > count || HIDES_PARAMETERS.test(source)) && !ENDS_WITH_SIGNAL.test(source);
}
