import type {
  AnyResult,
  AsWritten,
  ContextEnding,
  DoneTask,
  DropInCallback,
  EitherTask,
  Ending,
  IfAllFinish,
  Items,
  ListOf,
  NotOptions,
  Results,
  SeriesOptions,
} from '@asynclets/core';
import {
  callBackTersely,
  contextArguments,
  executeDropIn,
  onTasks,
  readInput,
  SERIES_OPTIONS,
} from '@asynclets/core';

type FinalCallback<T> = IfAllFinish<T, DropInCallback<Results<T, 'done'>>>;

/** Runs tasks one at a time, and calls back with their results. */
export function arraySeries<T extends ListOf<DoneTask<unknown, undefined>>>(
  tasks: T | null | undefined,
  callback: FinalCallback<T>,
): void;
/** Runs tasks one at a time with `context` as `this`, and calls back with their results. */
export function arraySeries<T extends ListOf<DoneTask<unknown, C>>, C = undefined, Seen = unknown>(
  tasks: T | null | undefined,
  context: C & NotOptions<C>,
  ...ending: Ending<SeriesOptions<AnyResult<T, 'done'>, number>, FinalCallback<T>, Seen>
): void;
/** The same for tasks with one result type, which can be given as a type argument. */
export function arraySeries<R, T extends AsWritten = object>(
  tasks: Items<DoneTask<R, undefined>> & T,
  callback: IfAllFinish<T, DropInCallback<R[]>>,
): void;
/**
 * Replaces the npm package array-series. In new code, use `series`.
 *
 * Runs tasks one at a time with `context` as `this`, and gives their results. A task finishes by
 * calling `done`. If it does not declare `done`, or reads `signal` from it, it finishes with what
 * it returns.
 *
 * @example
 * const results = await arraySeries([async () => 1, () => 'two']);
 * console.log(results); // => [ 1, 'two' ]
 */
export function arraySeries<T extends ListOf<EitherTask<C>>, C = undefined, Count = unknown>(
  tasks: T | null | undefined,
  ...rest: ContextEnding<C, SeriesOptions<AnyResult<T, 'either'>, number>, Count>
): Promise<Results<T, 'either'>>;
export function arraySeries(
  tasks: unknown,
  second?: unknown,
  third?: unknown,
  fourth?: unknown,
): unknown {
  const [context, options, callback] = contextArguments(second, third, fourth);
  const dropIn = { name: 'arraySeries', instead: 'series', eager: true, known: SERIES_OPTIONS };
  return executeDropIn(dropIn, options, callback, (run) => {
    const input = readInput(run.name, 'tasks', tasks ?? []);
    const work = onTasks(run, input, false, context);
    return { input, work, limit: 1, callBack: callBackTersely };
  });
}

export declare namespace arraySeries {
  function __promisify__<T extends ListOf<DoneTask<unknown, C>>, C = undefined>(
    tasks: T | null | undefined,
    context?: C & NotOptions<C>,
    options?: SeriesOptions<AnyResult<T, 'done'>, number> | null,
  ): Promise<Results<T, 'done'>>;
}
