import type {
  AnyResult,
  AsWritten,
  Callback,
  DoneTask,
  Ending,
  IfAllFinish,
  Items,
  KeyIn,
  ListOrObjectOf,
  Options,
  PromiseEntry,
  TasksOrValues,
} from '@asynclets/core';
import { execute } from '@asynclets/core';
import { compete } from './compete.js';
import type { Winner } from './winner.js';

/**
 * Gives the value of the first task to succeed, and aborts the signals of the others. If all fail,
 * the error is an `AggregateError` in input order. With `limit: 1` it is a chain of fallbacks.
 *
 * @example
 * const value = await any([() => Promise.reject(new Error('down')), async () => 'mirror']);
 * console.log(value); // => mirror
 */
export function any<T extends TasksOrValues<PromiseEntry, T>>(
  tasks: T,
  options?: Options<AnyResult<T, 'promise'>, KeyIn<T>> | null,
): Promise<Winner<T, 'promise'>>;
/** Calls back with the value of the first task to succeed, and aborts `done.signal` of the others. */
export function any<T extends ListOrObjectOf<DoneTask, T>, Seen = unknown>(
  tasks: T,
  ...ending: Ending<
    Options<AnyResult<T, 'done'>, KeyIn<T>>,
    IfAllFinish<T, Callback<Winner<T, 'done'>>>,
    Seen
  >
): void;
/** The same for a list of tasks with one result type, which can be given as a type argument. */
export function any<R, T extends AsWritten = object, Seen = unknown>(
  tasks: Items<DoneTask<R>> & T,
  ...ending: Ending<Options<R, number>, IfAllFinish<T, Callback<R>>, Seen>
): void;
export function any(tasks: unknown, options?: unknown, callback?: unknown): unknown {
  return execute('any', options, callback, (run, given) => {
    const errors: unknown[] = [];
    const noWinner = (): never => {
      throw new AggregateError(errors, 'any: no task succeeded');
    };
    return {
      ...compete(run, tasks, given, noWinner),
      onError(error, index) {
        errors[index] = error;
      },
    };
  });
}

export declare namespace any {
  function __promisify__<T extends ListOrObjectOf<DoneTask, T>>(
    tasks: T,
    options?: Options<AnyResult<T, 'done'>, KeyIn<T>> | null,
  ): Promise<Winner<T, 'done'>>;
}
