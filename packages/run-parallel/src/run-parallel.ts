import type {
  AnyResult,
  AsWritten,
  DoneTask,
  EitherEntry,
  Ending,
  IfAllFinish,
  Items,
  KeyIn,
  ListOrObjectOf,
  Results,
  TasksOrValues,
} from '@asynclets/core';
import { executeDropIn, planOwnTasks } from '@asynclets/core';
import { runParallelDropIn } from './drop-in.js';
import { createRunner } from './factory.js';
import type { RunParallelOptions } from './options.js';

/** `E` lets a callback annotate its error as `Error`, as @types/run-parallel does. */
type FinalCallback<E, T> = (error: E, results: T) => void;

/**
 * Replaces the npm package run-parallel. In new code, use {@link parallel}.
 *
 * Runs tasks all at once, or `limit` at a time, and gives their results as an array, or for an
 * object under the same keys. A task finishes by calling `done`. If it does not declare `done`, or
 * reads `signal` from it, it finishes with what it returns. You can pass a promise or a value in
 * place of a task.
 *
 * @example
 * const page = await runParallel({ user: async () => 'Ada', unread: Promise.resolve(3) });
 * console.log(page); // => { user: 'Ada', unread: 3 }
 */
export function runParallel<T extends TasksOrValues<EitherEntry<This>, T>, This = unknown>(
  tasks: T,
  options?: RunParallelOptions<AnyResult<T, 'either'>, KeyIn<T>, This> | null,
): Promise<Results<T, 'either'>>;
/**
 * Runs `task(done)` for each task, and calls back with the results as an array, or for an object
 * under the same keys.
 */
export function runParallel<
  T extends ListOrObjectOf<DoneTask<unknown, This>, T>,
  This = unknown,
  E extends Error | null = Error | null,
  Seen = unknown,
>(
  tasks: T,
  ...ending: Ending<
    RunParallelOptions<AnyResult<T, 'done'>, KeyIn<T>, This>,
    IfAllFinish<T, FinalCallback<E, Results<T, 'done'>>>,
    Seen
  >
): void;
/** The same for a list of tasks with one result type, which can be given as a type argument. */
export function runParallel<
  R,
  T extends AsWritten = object,
  E extends Error | null = Error | null,
  Seen = unknown,
>(
  tasks: Items<DoneTask<R>> & T,
  ...ending: Ending<RunParallelOptions<R, number>, IfAllFinish<T, FinalCallback<E, R[]>>, Seen>
): void;
/** The same for an object of tasks with one result type. */
export function runParallel<
  R,
  T extends AsWritten = object,
  E extends Error | null = Error | null,
  Seen = unknown,
>(
  tasks: Record<string, DoneTask<R>> & T,
  ...ending: Ending<
    RunParallelOptions<R, string>,
    IfAllFinish<T, FinalCallback<E, Record<string, R>>>,
    Seen
  >
): void;
/** Runs a list of tasks that pass one type to `done`, and gives their results. */
export function runParallel<R>(tasks: Items<DoneTask<R>>): Promise<R[]>;
/** Runs an object of tasks that pass one type to `done`, and gives their results. */
export function runParallel<R>(tasks: Record<string, DoneTask<R>>): Promise<Record<string, R>>;
export function runParallel(tasks: unknown, options?: unknown, callback?: unknown): unknown {
  const dropIn = { ...runParallelDropIn(), list: tasks };
  return executeDropIn<RunParallelOptions>(dropIn, options, callback, (run, given) =>
    planOwnTasks(run, tasks, run.style === 'either', given?.thisArg),
  );
}

/** Checks its arguments once, and returns a function that runs the tasks each time it is called. */
runParallel.factory = createRunner;

export declare namespace runParallel {
  /** The `done` of a task, under the name that @types/run-parallel gives it. */
  type TaskCallback<T> = (error: Error | null, result?: T) => void;
  /** A task, under the name that @types/run-parallel gives it. */
  type Task<T> = (done: TaskCallback<T>) => void;
  /** An object of tasks, under the name that @types/run-parallel gives it. */
  type TaskObj<T> = Record<string, Task<T>>;
  function __promisify__<T extends ListOrObjectOf<DoneTask<unknown, This>, T>, This = unknown>(
    tasks: T,
    options?: RunParallelOptions<AnyResult<T, 'done'>, KeyIn<T>, This> | null,
  ): Promise<Results<T, 'done'>>;
}
