// The habits that several namesakes share.
import { readTasks } from '../input/input.js';
import type { Plan, Run } from '../run/plan.js';
import { onTasks } from '../task/work.js';
import { type AnyFunction, isFunction } from '../values.js';

/** Sorts out `(context?, options?, callback?)`, where the callback may come early. */
export function contextArguments(context: unknown, options: unknown, callback: unknown): unknown[] {
  return isFunction(context) && !options && !callback
    ? [undefined, undefined, context]
    : [context || undefined, options, callback];
}

/** Gives the callback `(undefined, results)` or `(error)`, and nothing else. */
export function callBackTersely(callback: AnyFunction, error: unknown, results: unknown): void {
  if (error) callback(error);
  else callback(undefined, results);
}

/** run-parallel and run-series take any object, an instance of a class too. */
export const isObject = (value: unknown): boolean => !!value && typeof value === 'object';

/** The plan of run-parallel and run-series. */
export function planOwnTasks(
  run: Run,
  tasks: unknown,
  takesValues: boolean,
  thisArg: unknown,
): Plan {
  const input = readTasks(run.name, tasks, isObject);
  return {
    input,
    work: onTasks(run, input, takesValues, thisArg === undefined ? input.keys && tasks : thisArg),
    // Their partial results end at the last task that finished.
    callBack: (callback, error, results) =>
      callback(error, error && !input.keys ? Object.assign([], results) : results),
  };
}
