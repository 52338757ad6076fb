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
  Plan,
  PromiseTask,
  Results,
  Run,
} from '@asynclets/core';
import { execute, isPlainObject, onTasks, readInput, SERIES_OPTIONS } from '@asynclets/core';
import type { RunSeriesOptions } from './options.js';

/**
 * Runs tasks one at a time, and gives their results as an array, or for an object under the same
 * keys. The first failure ends the call.
 *
 * @example
 * const steps = await series({ build: async () => 'built', test: () => 42 });
 * console.log(steps); // => { build: 'built', test: 42 }
 */
export function series<T extends ListOrObjectOf<PromiseTask<This>, T>, This = unknown>(
  tasks: T,
  options?: RunSeriesOptions<AnyResult<T, 'promise'>, KeyIn<T>, This> | null,
): Promise<Results<T, 'promise'>>;
/**
 * Runs `task(done)` for each task, and calls back with the results as an array, or for an object
 * under the same keys.
 */
export function series<
  T extends ListOrObjectOf<DoneTask<unknown, This>, T>,
  This = unknown,
  Seen = unknown,
>(
  tasks: T,
  ...ending: Ending<
    RunSeriesOptions<AnyResult<T, 'done'>, KeyIn<T>, This>,
    IfAllFinish<T, Callback<Results<T, 'done'>>>,
    Seen
  >
): void;
/** The same for a list of tasks with one result type, which can be given as a type argument. */
export function series<R, T extends AsWritten = object, Seen = unknown>(
  tasks: Items<DoneTask<R>> & T,
  ...ending: Ending<RunSeriesOptions<R, number>, IfAllFinish<T, Callback<R[]>>, Seen>
): void;
export function series(tasks: unknown, options?: unknown, callback?: unknown): unknown {
  const describe = (run: Run, given: RunSeriesOptions | null | undefined): Plan => {
    const input = readInput(run.name, 'tasks', tasks, isPlainObject);
    return { input, work: onTasks(run, input, false, given?.thisArg), limit: 1 };
  };
  return execute('series', options, callback, describe, [...SERIES_OPTIONS, 'thisArg']);
}

export declare namespace series {
  function __promisify__<T extends ListOrObjectOf<DoneTask<unknown, This>, T>, This = unknown>(
    tasks: T,
    options?: RunSeriesOptions<AnyResult<T, 'done'>, KeyIn<T>, This> | null,
  ): Promise<Results<T, 'done'>>;
}
