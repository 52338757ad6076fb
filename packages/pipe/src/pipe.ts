import { chain, checkFunctions } from './chain.js';
import type { Built, Fn, Many, PipeStep } from './types.js';

/**
 * Builds an async function that calls the first function with its arguments, and each later one
 * with `(result, { signal })`. If its last argument has a `signal`, no further function starts
 * after that aborts. Parameters are inferred for up to 12 functions.
 *
 * @example
 * const total = pipe(async (a: number, b: number) => a + b, (sum) => `total ${sum}`);
 * console.log(await total(1, 2)); // => total 3
 */
export function pipe<
  Args extends unknown[],
  R1,
  // With fewer than 12 functions, each unused type parameter defaults to the previous result.
  R2 = R1,
  R3 = R2,
  R4 = R3,
  R5 = R4,
  R6 = R5,
  R7 = R6,
  R8 = R7,
  R9 = R8,
  R10 = R9,
  R11 = R10,
  R12 = R11,
  This = unknown,
>(
  fn1: Fn<This, Args, R1>,
  fn2?: PipeStep<Awaited<R1>, R2, This>,
  fn3?: PipeStep<Awaited<R2>, R3, This>,
  fn4?: PipeStep<Awaited<R3>, R4, This>,
  fn5?: PipeStep<Awaited<R4>, R5, This>,
  fn6?: PipeStep<Awaited<R5>, R6, This>,
  fn7?: PipeStep<Awaited<R6>, R7, This>,
  fn8?: PipeStep<Awaited<R7>, R8, This>,
  fn9?: PipeStep<Awaited<R8>, R9, This>,
  fn10?: PipeStep<Awaited<R9>, R10, This>,
  fn11?: PipeStep<Awaited<R10>, R11, This>,
  fn12?: PipeStep<Awaited<R11>, R12, This>,
): Built<This, Args, R12>;
/** With no functions, it gives its first argument. */
export function pipe(): <T>(value: T) => Promise<Awaited<T>>;
/** Chains any number of functions that take and give one type. */
export function pipe<T, N extends number = number>(
  ...fns: Many<(value: T) => T | PromiseLike<T>, N>
): (value: T) => Promise<T>;
export function pipe(...fns: unknown[]): unknown {
  checkFunctions('pipe', fns);
  return chain(fns);
}
