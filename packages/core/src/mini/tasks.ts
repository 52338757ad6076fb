// The uses of `runMany` in which each item is a task of its own.
import type { TaskContext } from '../types/public.js';
import { type AnyFunction, check, isFunction } from './checks.js';
import { type Decide, runMany } from './many-promises.js';

export const callTask = (task: AnyFunction, _index: number, context: TaskContext): unknown =>
  task(context);

/** Runs tasks, where a promise or any other value may stand for a task's result. */
export const runTasks = (
  name: string,
  tasks: Iterable<unknown>,
  options: object | null | undefined,
  extra: unknown,
  decide?: Decide,
): Promise<unknown[]> =>
  runMany(name, tasks, undefined, options, extra, callTask, (task) => !isFunction(task), decide);

/** Runs functions one at a time. An array is checked first, and an iterator's items as they come. */
export const runSteps = async (
  name: string,
  steps: Iterable<unknown>,
  options: { signal?: AbortSignal | undefined } | null | undefined,
  extra: unknown,
  call: typeof callTask,
): Promise<unknown[]> => {
  check(name, !Array.isArray(steps) || [...steps].every(isFunction), options);
  return await runMany(
    name,
    steps,
    undefined,
    { signal: options?.signal, limit: 1 },
    extra,
    call,
    (step) => check(name, isFunction(step)),
  );
};
