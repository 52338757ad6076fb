import { readEnding } from '../checks/arguments.js';
import { DoneStyleTask } from '../task/done-style.js';
import { PromiseStyleTask } from '../task/promise-style.js';
import { ResultPromise } from '../task/result-promise.js';
import type { Options } from '../types/public.js';
import type { AnyFunction } from '../values.js';
import { readOptions } from './options.js';
import type { Plan, Run } from './plan.js';
import { Scheduler } from './scheduler.js';

/** Checks a combinator's own arguments, and returns its plan. It starts nothing. */
export type Describe<O> = (run: Run, options: O | null | undefined) => Plan;

const createPromiseRun = (name: string, result: ResultPromise): Scheduler =>
  new Scheduler(name, PromiseStyleTask, result);

/**
 * Makes one call of a combinator, in the style that its last two arguments pick. `known` lists its
 * options, if they are not the common ones. `createRun` makes the run when there is no callback.
 */
export function execute<O = Options>(
  name: string,
  optionsOrCallback: unknown,
  lastArgument: unknown,
  describe: Describe<O>,
  known?: readonly string[],
  createRun = createPromiseRun,
): Promise<unknown> | undefined {
  const [options, callback] = readEnding(name, optionsOrCallback, lastArgument);
  const result = callback ? undefined : new ResultPromise();
  try {
    const settings = readOptions(name, options, known);
    const run = result
      ? createRun(name, result)
      : new Scheduler(name, DoneStyleTask, callback as AnyFunction);
    run.begin(describe(run, options as O), settings);
  } catch (error) {
    if (!result) throw error;
    return Promise.reject(error);
  }
  return result?.promise;
}
