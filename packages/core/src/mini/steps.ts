// The uses of `runMany` in which each item is a function of its own.
import type { TaskContext } from '../types/public.js';
import { type AnyFunction, check, checkCall, isFunction } from './checks.js';
import { type Plan, runMany } from './many-promises.js';

/** The `call` of a plan whose items are tasks. */
export const callTask = (task: AnyFunction, _index: number, context: TaskContext): unknown =>
  task(context);

/**
 * Runs tasks among which values may stand. A Map is refused: its `[key, task]` pairs would be taken
 * for such values, and no task would run. `extra` is an argument too many.
 */
export const runTasks = (
  name: string,
  tasks: Iterable<unknown> & { entries?: unknown },
  options: object | null | undefined,
  extra: unknown,
  plan: Plan = { call: callTask },
): Promise<unknown[]> => {
  const givesPairs = tasks?.[Symbol.iterator] === tasks?.entries;
  return runMany(name, !extra && !givesPairs, tasks, options, plan);
};

/**
 * Runs functions one at a time. An array is checked first, and an iterator's items as they come.
 * `extra` is an argument too many.
 */
export const runSteps = async (
  name: string,
  steps: Iterable<unknown>,
  options: { signal?: AbortSignal | undefined } | null | undefined,
  extra: unknown,
  call: Plan['call'],
): Promise<unknown[]> => {
  checkCall(name, !Array.isArray(steps) || [...steps].every(isFunction), options);
  return await runMany(
    name,
    !extra,
    steps,
    { signal: options?.signal, limit: 1 },
    {
      call,
      prepare(step) {
        check(name, isFunction(step));
        return step;
      },
    },
  );
};
