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
  PromiseEntry,
  Results,
  Run,
  TasksOrValues,
} from '@asynclets/core';
import { execute, isPlainObject, OPTIONS, onTasks, readTasks } from '@asynclets/core';
import type { RunParallelOptions } from './options.js';

/**
 * Runs tasks all at once, or `limit` at a time, and gives their results as an array, or for an
 * object under the same keys. You can pass a promise or a value in place of a task. The first
 * failure aborts the running tasks.
 *
 * @example
 * const page = await parallel({ user: async () => 'Ada', unread: Promise.resolve(3) });
 * console.log(page); // => { user: 'Ada', unread: 3 }
 */
export function parallel<T extends TasksOrValues<PromiseEntry<This>, T>, This = unknown>(
  tasks: T,
  options?: RunParallelOptions<AnyResult<T, 'promise'>, KeyIn<T>, This> | null,
): Promise<Results<T, 'promise'>>;
/**
 * Runs `task(done)` for each task, and calls back with the results as an array, or for an object
 * under the same keys.
 */
export function parallel<
  T extends ListOrObjectOf<DoneTask<unknown, This>, T>,
  This = unknown,
  Seen = unknown,
>(
  tasks: T,
  ...ending: Ending<
    RunParallelOptions<AnyResult<T, 'done'>, KeyIn<T>, This>,
    IfAllFinish<T, Callback<Results<T, 'done'>>>,
    Seen
  >
): void;
/** The same for a list of tasks with one result type, which can be given as a type argument. */
export function parallel<R, T extends AsWritten = object, Seen = unknown>(
  tasks: Items<DoneTask<R>> & T,
  ...ending: Ending<RunParallelOptions<R, number>, IfAllFinish<T, Callback<R[]>>, Seen>
): void;
export function parallel(tasks: unknown, options?: unknown, callback?: unknown): unknown {
  const describe = (run: Run, given: RunParallelOptions | null | undefined): Plan => {
    const input = readTasks(run.name, tasks, isPlainObject);
    return { input, work: onTasks(run, input, run.style === 'promise', given?.thisArg) };
  };
  return execute('parallel', options, callback, describe, [...OPTIONS, 'thisArg']);
}

export declare namespace parallel {
  function __promisify__<T extends ListOrObjectOf<DoneTask<unknown, This>, T>, This = unknown>(
    tasks: T,
    options?: RunParallelOptions<AnyResult<T, 'done'>, KeyIn<T>, This> | null,
  ): Promise<Results<T, 'done'>>;
}
