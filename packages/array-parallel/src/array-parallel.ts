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
  Options,
  Results,
} from '@asynclets/core';
import { contextArguments, executeDropIn, onTasks, readInput } from '@asynclets/core';

type FinalCallback<T> = IfAllFinish<T, DropInCallback<Results<T, 'done'>, null>>;

/** Runs tasks all at once, and calls back with their results. */
export function arrayParallel<T extends ListOf<DoneTask<unknown, undefined>>>(
  tasks: T | null | undefined,
  callback: FinalCallback<T>,
): void;
/** Runs tasks all at once with `context` as `this`, and calls back with their results. */
export function arrayParallel<
  T extends ListOf<DoneTask<unknown, C>>,
  C = undefined,
  Seen = unknown,
>(
  tasks: T | null | undefined,
  context: C & NotOptions<C>,
  ...ending: Ending<Options<AnyResult<T, 'done'>, number>, FinalCallback<T>, Seen>
): void;
/** The same for tasks with one result type, which can be given as a type argument. */
export function arrayParallel<R, T extends AsWritten = object>(
  tasks: Items<DoneTask<R, undefined>> & T,
  callback: IfAllFinish<T, DropInCallback<R[], null>>,
): void;
/**
 * Replaces the npm package array-parallel. In new code, use `parallel`.
 *
 * Runs tasks all at once with `context` as `this`, and gives their results. A task finishes by
 * calling `done`. If it does not declare `done`, or reads `signal` from it, it finishes with what
 * it returns.
 *
 * @example
 * const results = await arrayParallel([async () => 1, () => 'two']);
 * console.log(results); // => [ 1, 'two' ]
 */
export function arrayParallel<T extends ListOf<EitherTask<C>>, C = undefined, Count = unknown>(
  tasks: T | null | undefined,
  ...rest: ContextEnding<C, Options<AnyResult<T, 'either'>, number>, Count>
): Promise<Results<T, 'either'>>;
export function arrayParallel(
  tasks: unknown,
  second?: unknown,
  third?: unknown,
  fourth?: unknown,
): unknown {
  const [context, options, callback] = contextArguments(second, third, fourth);
  const dropIn = { name: 'arrayParallel', instead: 'parallel', eager: true, list: tasks };
  return executeDropIn(dropIn, options, callback, (run) => {
    const input = readInput(run.name, 'tasks', tasks ?? []);
    return { input, work: onTasks(run, input, false, context) };
  });
}

export declare namespace arrayParallel {
  function __promisify__<T extends ListOf<DoneTask<unknown, C>>, C = undefined>(
    tasks: T | null | undefined,
    context?: C & NotOptions<C>,
    options?: Options<AnyResult<T, 'done'>, number> | null,
  ): Promise<Results<T, 'done'>>;
}
