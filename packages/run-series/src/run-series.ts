import type {
  AnyResult,
  AsWritten,
  Callback,
  DoneTask,
  EitherTask,
  Ending,
  IfAllFinish,
  Input,
  Items,
  KeyIn,
  ListOrObjectOf,
  Results,
} from '@asynclets/core';
import { executeDropIn, planOwnTasks, SERIES_OPTIONS } from '@asynclets/core';
import type { RunSeriesOptions } from './options.js';

/**
 * Replaces the npm package run-series. In new code, use {@link series}.
 *
 * Runs tasks one at a time, and gives their results as an array, or for an object under the same
 * keys. A task finishes by calling `done`. If it does not declare `done`, or reads `signal` from
 * it, it finishes with what it returns.
 *
 * @example
 * const steps = await runSeries({ build: async () => 'built', test: () => 42 });
 * console.log(steps); // => { build: 'built', test: 42 }
 */
export function runSeries<T extends ListOrObjectOf<EitherTask<This>, T>, This = unknown>(
  tasks: T,
  options?: RunSeriesOptions<AnyResult<T, 'either'>, KeyIn<T>, This> | null,
): Promise<Results<T, 'either'>>;
/**
 * Runs `task(done)` for each task in turn, and calls back with the results as an array, or for an
 * object under the same keys.
 */
export function runSeries<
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
export function runSeries<R, T extends AsWritten = object, Seen = unknown>(
  tasks: Items<DoneTask<R>> & T,
  ...ending: Ending<RunSeriesOptions<R, number>, IfAllFinish<T, Callback<R[]>>, Seen>
): void;
/** Runs a list of tasks that pass one type to `done`, and gives their results. */
export function runSeries<R>(tasks: Items<DoneTask<R>>): Promise<R[]>;
export function runSeries(tasks: unknown, options?: unknown, callback?: unknown): unknown {
  const known = [...SERIES_OPTIONS, 'thisArg'];
  const dropIn = { name: 'runSeries', instead: 'series', eager: false, known };
  return executeDropIn<RunSeriesOptions>(dropIn, options, callback, (run, given) => {
    const { thisArg = tasks } = given ?? {};
    const plan = planOwnTasks(run, tasks, false, thisArg);
    return { ...plan, input: Array.isArray(tasks) ? liveInput(tasks) : plan.input, limit: 1 };
  });
}

/** run-series reads its array as it goes, so a task can add, replace or remove those after it. */
const liveInput = (items: unknown[]): Input => ({
  items,
  isLive: true,
  get total() {
    return items.length;
  },
});

export declare namespace runSeries {
  function __promisify__<T extends ListOrObjectOf<DoneTask<unknown, This>, T>, This = unknown>(
    tasks: T,
    options?: RunSeriesOptions<AnyResult<T, 'done'>, KeyIn<T>, This> | null,
  ): Promise<Results<T, 'done'>>;
}
