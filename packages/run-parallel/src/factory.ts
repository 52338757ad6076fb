import type {
  AnyResult,
  Callback,
  EitherTask,
  IfAllFinish,
  KeyIn,
  ListOrObjectOf,
  Results,
  TaskContext,
} from '@asynclets/core';
import {
  checkEntries,
  executeDropIn,
  invalid,
  isFunction,
  isObject,
  listItems,
  planOwnTasks,
  readInput,
  readOptions,
  signalArgument,
} from '@asynclets/core';
import { runParallelDropIn } from './drop-in.js';
import type { RunParallelOptions } from './options.js';

const NAME = 'runParallel.factory';

/** Runs a fixed set of tasks. Each call is a run of its own, even while another is going on. */
export interface Runner<T> {
  /** Runs the tasks, and gives their results. */
  (): Promise<Results<T, 'either'>>;
  /** Runs the tasks, and obeys the signal of a context. */
  (context: TaskContext & { call?: never }): Promise<Results<T, 'either'>>;
  /** Runs the tasks, and calls back with their results. */
  (callback: IfAllFinish<T, Callback<Results<T, 'done'>>>): void;
  /**
   * No call gets this far. The compiler reads a function's result from its last overload, so this
   * one gives `timeout(runner, ms)` and the like their result type.
   */
  (callback: IfAllFinish<T, Callback<Results<T, 'done'>>>): Promise<Results<T, 'either'>>;
}

/**
 * Checks its arguments once, and returns a function that runs the tasks each time it is called.
 *
 * @example
 * const check = runParallel.factory([() => 'disk', () => 'network'], { limit: 1 });
 * console.log(await check()); // => [ 'disk', 'network' ]
 */
export function createRunner<T extends ListOrObjectOf<EitherTask<This>, T>, This = unknown>(
  tasks: T,
  options?: RunParallelOptions<AnyResult<T, 'either'>, KeyIn<T>, This> | null,
): Runner<T>;
export function createRunner(tasks: unknown, options?: RunParallelOptions | null): unknown {
  // An iterable may allow only one pass, so it is copied. An async one cannot be copied here.
  if (Symbol.asyncIterator in Object(tasks)) {
    invalid(NAME, 'tasks', 'a sync iterable or a plain object', tasks);
  }
  const kept =
    typeof tasks === 'object' && Symbol.iterator in Object(tasks)
      ? listItems(NAME, tasks as [])
      : tasks;
  const dropIn = runParallelDropIn();
  readOptions(NAME, options, dropIn.known);
  checkEntries(NAME, 'tasks', readInput(NAME, 'tasks', kept, isObject));

  return (last?: unknown) => {
    // As a task of another call, a runner gets either a context, whose signal it obeys, or `done`.
    const withSignal = isFunction(last) ? undefined : signalArgument([last]);
    const callback = withSignal ? undefined : last;
    return executeDropIn(dropIn, options, callback, (run) => ({
      ...planOwnTasks(run, kept, false, options?.thisArg),
      signal: withSignal?.signal,
    }));
  };
}
