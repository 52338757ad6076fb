// Where the packages that replace a namesake on npm depart from the contract.
import { type Describe, readEnding } from '../run/execute.js';
import { readOptions } from '../run/options.js';
import { Scheduler } from '../run/scheduler.js';
import { Pledge } from '../task/pledge.js';
import { ignore } from '../values.js';
import { warnOfIgnoredValues } from './guess.js';

/** How one drop-in follows its namesake. */
export interface Manner {
  name: string;
  /** The function that does the same without guessing whether a task takes `done`. */
  instead: string;
  /**
   * array-series, array-parallel and async-each are eager: they call back before returning if they
   * can. The other two defer the callback, and keep the value of the task that failed.
   */
  eager: boolean;
  /** Its options, if they are not the common ones. */
  known?: readonly string[];
}

/** Like `execute`, but a bad argument always throws, and tasks always get `done`. */
export function executeDropIn<O>(
  { name, instead, eager, known }: Manner,
  optionsOrCallback: unknown,
  lastArgument: unknown,
  describe: Describe<O>,
): Promise<unknown> | undefined {
  // The namesakes take any falsy callback for none, as in `runParallel(tasks, isWanted && callback)`.
  const [options, callback] = readEnding(name, optionsOrCallback || null, lastArgument || null);
  const settings = readOptions(name, options, known);
  const pledge = callback ? undefined : new Pledge();
  const run = new Scheduler(name, pledge ? 'either' : 'done', callback ?? (pledge as Pledge));
  const plan = describe(run, options as O);
  let failedByDone = false;

  if (pledge) plan.work = warnOfIgnoredValues(name, instead, plan.work);
  plan.onDoneError = (values, index, results) => {
    if (!eager) results[index] = values[0];
    if (!run.isOpen) return;
    failedByDone = true;
    // Code that gives no callback and ignores the promise must not start to crash.
    pledge?.promise.catch(ignore);
  };
  // With no limit, the namesakes start every task even if an earlier one fails at once.
  const isUnlimited = (plan.limit ?? settings.limit) === Infinity;
  run.begin(plan, settings, eager, isUnlimited ? () => failedByDone : undefined);
  return pledge?.promise;
}
