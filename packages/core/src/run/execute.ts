import { checkFunction } from '../checks/arguments.js';
import { Pledge } from '../task/pledge.js';
import type { Options } from '../types/public.js';
import type { Style } from '../types/signatures.js';
import { type AnyFunction, isFunction } from '../values.js';
import { readOptions } from './options.js';
import type { Plan, Run } from './plan.js';
import { Scheduler } from './scheduler.js';

/** Checks a combinator's own arguments, and returns its plan. It starts nothing. */
export type Describe<O> = (run: Run, options: O | null | undefined) => Plan;

/** Sorts out the last two arguments of a call, where the callback may stand in for the options. */
export function readEnding(
  name: string,
  options: unknown,
  callback: unknown,
): [options: unknown, callback?: AnyFunction] {
  if (callback == null) return isFunction(options) ? [undefined, options] : [options];
  checkFunction(name, 'callback', callback);
  return [options, callback];
}

/**
 * Makes one call of a combinator, in the style that its last two arguments pick. `known` lists its
 * options, if they are not the common ones. `promiseStyle` is the style when there is no callback.
 */
export function execute<O = Options>(
  name: string,
  optionsOrCallback: unknown,
  lastArgument: unknown,
  describe: Describe<O>,
  known?: readonly string[],
  promiseStyle: Style = 'promise',
): Promise<unknown> | undefined {
  const [options, callback] = readEnding(name, optionsOrCallback, lastArgument);
  const pledge = callback ? undefined : new Pledge();
  try {
    const settings = readOptions(name, options, known);
    const run = new Scheduler(name, pledge ? promiseStyle : 'done', callback ?? (pledge as Pledge));
    run.begin(describe(run, options as O), settings);
  } catch (error) {
    if (!pledge) throw error;
    return Promise.reject(error);
  }
  return pledge?.promise;
}
