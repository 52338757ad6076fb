import { invalid, readEnding } from '../checks/arguments.js';
import { checkOptions } from '../checks/options.js';
import { ResultPromise } from '../task/result-promise.js';
import { isFunction, isThenable } from '../values.js';
import { Single } from './single.js';

/**
 * Makes a single call, in the style that its last two arguments pick. `known` lists its options.
 * `begin` checks the other arguments and starts the call. `checkFirst` may refuse an unknown option
 * with better advice.
 */
export function executeSingle<O>(
  name: string,
  optionsOrCallback: unknown,
  lastArgument: unknown,
  begin: (single: Single, options: Partial<O>) => void,
  known: readonly string[] = ['signal', 'drain'],
  checkFirst?: (name: string, options: object) => void,
): Promise<unknown> | undefined {
  const [options, callback] = readEnding(name, optionsOrCallback, lastArgument);
  const result = callback ? undefined : new ResultPromise();
  try {
    if (options) checkFirst?.(name, options);
    checkOptions(name, options, '{ signal }', known);
    begin(new Single(name, callback ?? (result as ResultPromise)), options ?? {});
  } catch (error) {
    if (!result) throw error;
    return Promise.reject(error);
  }
  return result?.promise;
}

/** Throws unless `task` is a function or a promise. */
export function checkTask(name: string, task: unknown): void {
  if (!isFunction(task) && !isThenable(task)) {
    invalid(name, 'task', 'a function or a promise', task);
  }
}
