import type { AnyFunction, Callback } from '@asynclets/core';
import { checkFunction, DoneStyleTask, ignore, isFunction, type Task } from '@asynclets/core';
import { callBack } from './call-back.js';
import type { Callable, CallbackValue, Leading } from './signatures.js';

/** A task, in either style, that gives the outcome of work that has already started. */
export interface Thunk<T> {
  /** Calls `done` with the outcome. */
  (done: Callback<T>): void;
  /** Gives the outcome as a promise. */
  (): Promise<T>;
}

/**
 * Calls `fn(...args, done)`, and gives a promise of the values that it finishes with. If it calls
 * `done(error, ...values)`, those values go into `besideError`.
 */
function start(fn: AnyFunction, args: unknown[], besideError: unknown[]): Promise<unknown[]> {
  return new Promise((resolve, reject) => {
    // With no `onLateError`, a thunk keeps its first outcome and drops any later error.
    const task: Task = new DoneStyleTask(
      {
        name: 'thunk',
        work: {
          call: (_item, done) => fn(...args, done),
          functionOf: () => fn,
          argumentsBeforeDone: () => args.length,
        },
        onEnd(_task, failed, outcome) {
          if (!failed) return resolve(task.values ?? [outcome]);
          besideError.push(...(task.values ?? []));
          reject(outcome);
        },
      },
      undefined,
    );
    const promise = task.start(undefined);
    if (promise) task.follow(promise);
  });
}

/**
 * Calls `fn(...args, done)` now, and returns a task that gives the outcome. The task can be called
 * any number of times: with a callback, or without one to get a promise.
 *
 * @example
 * const add = (a: number, b: number, done: (error: null, sum: number) => void) => done(null, a + b);
 * const sum = thunk(add, 1, 2);
 * console.log(await sum()); // => 3
 * sum((error, value) => console.log(error, value)); // => null 3
 */
export function thunk<A extends unknown[], R>(
  fn: (...args: A) => PromiseLike<R>,
  ...args: A
): Thunk<R>;
/** The same for a function that takes a callback. */
export function thunk<F extends Callable>(fn: F, ...args: Leading<F>): Thunk<CallbackValue<F>>;
/** The same for an overloaded Node function, whose result type cannot be inferred. */
export function thunk<A extends unknown[]>(
  fn: { __promisify__: Callable } & Callable,
  ...args: A
): Thunk<unknown>;
export function thunk(fn: unknown, ...args: unknown[]): unknown {
  checkFunction('thunk', 'fn', fn);
  const besideError: unknown[] = [];
  const values = start(fn, args, besideError);
  // The error is kept until the task is called, so it must not count as an unhandled rejection.
  values.catch(ignore);
  return (done: unknown) =>
    isFunction(done)
      ? callBack('thunk', values, done, besideError)
      : values.then(([value]) => value);
}
