import type { Callback, DoneTask } from '@asynclets/core';
import { loop } from './loop.js';
import type {
  Body,
  LoopEnding,
  LoopOptions,
  Test,
  Value,
  WithInitial,
  WithoutInitial,
} from './types.js';

/**
 * Repeats `body` while `test` passes, and gives the last result. Both get the result of the
 * previous round, or `options.initial` before the first. In callback style `body` gets only `done`.
 *
 * @example
 * const power = await whilst((n) => n < 100, async (n) => n * 2, { initial: 1 });
 * console.log(power); // => 128
 */
export function whilst<T>(
  test: Test<T>,
  body: Body<T, NoInfer<T>>,
  options: WithInitial<T>,
): Promise<T>;
/** With no `initial`, the first round gets `undefined`. */
export function whilst<T = unknown, R extends T = T>(
  test: Test<T | undefined>,
  body: Body<T | undefined, R>,
  options?: WithoutInitial<R>,
): Promise<R | undefined>;
/** Repeats `body(done)` while `test` passes, and calls back with the last result. */
export function whilst<T, F = unknown, Seen = unknown>(
  test: Test<T | undefined>,
  body: DoneTask<T> & F,
  ...ending: LoopEnding<F, T, Callback<Value<F, T> | undefined>, Seen>
): void;
export function whilst(
  test: unknown,
  body: unknown,
  options?: unknown,
  callback?: unknown,
): unknown {
  return loop({ name: 'whilst', endsOn: false }, test, body, options, callback);
}

export declare namespace whilst {
  function __promisify__<T, F = unknown>(
    test: Test<T | undefined>,
    body: DoneTask<T> & F,
    options?: LoopOptions<T> | null,
  ): Promise<Value<F, T> | undefined>;
}
