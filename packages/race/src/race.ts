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
import { execute, invalid } from '@asynclets/core';
import { compete } from './compete.js';
import type { Winner } from './winner.js';

/**
 * Settles as the first task to settle does, and aborts the signals of the others. For an object,
 * the result holds the winner's key alone.
 *
 * @example
 * const winner = await race({ cache: async () => 'hit', network: () => new Promise(() => {}) });
 * console.log(winner); // => { cache: 'hit' }
 */
export function race<T extends TasksOrValues<PromiseEntry, T>>(
  tasks: T,
  options?: Options<AnyResult<T, 'promise'>, KeyIn<T>> | null,
): Promise<Winner<T, 'promise'>>;
/** Calls back with the outcome of the first task to call `done`, and aborts `done.signal` of the others. */
export function race<T extends ListOrObjectOf<DoneTask, T>, Seen = unknown>(
  tasks: T,
  ...ending: Ending<
    Options<AnyResult<T, 'done'>, KeyIn<T>>,
    IfAllFinish<T, Callback<Winner<T, 'done'>>>,
    Seen
  >
): void;
/** The same for a list of tasks with one result type, which can be given as a type argument. */
export function race<R, T extends AsWritten = object, Seen = unknown>(
  tasks: Items<DoneTask<R>> & T,
  ...ending: Ending<Options<R, number>, IfAllFinish<T, Callback<R>>, Seen>
): void;
export function race(tasks: unknown, options?: unknown, callback?: unknown): unknown {
  return execute('race', options, callback, (run, given) => {
    const empty = (): never => invalid('race', 'the number of tasks', 'at least 1', 0, 'number');
    const plan = compete(run, tasks, given, empty);
    return plan.input.total === 0 ? empty() : plan;
  });
}

export declare namespace race {
  function __promisify__<T extends ListOrObjectOf<DoneTask, T>>(
    tasks: T,
    options?: Options<AnyResult<T, 'done'>, KeyIn<T>> | null,
  ): Promise<Winner<T, 'done'>>;
}
