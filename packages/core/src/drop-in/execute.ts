// Where the packages that replace a namesake on npm depart from the contract.
import { readEnding } from '../checks/arguments.js';
import type { Describe } from '../run/execute.js';
import { readOptions } from '../run/options.js';
import type { Plan } from '../run/plan.js';
import { DoneStyleTask } from '../task/done-style.js';
import { ResultPromise } from '../task/result-promise.js';
import type { Work } from '../task/work.js';
import { EitherStyleTask, GuessingScheduler } from './guess.js';

/** How one drop-in follows its namesake. */
export interface DropIn {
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
  /** The tasks or items as the caller passed them, if the namesake starts them all at once. */
  list?: unknown;
}

class DropInScheduler extends GuessingScheduler {
  declare eager: boolean;
  declare list: unknown;
  /** How many entries `list` had at the call. It is set only if they all start at once. */
  #count = Infinity;

  /**
   * The namesakes read each entry when its turn comes, so an earlier task can replace it. If the
   * array has shrunk they never call back, and we use the entry that was there at the call.
   */
  protected override start(item: unknown): void {
    const { list } = this;
    super.start(Array.isArray(list) && list.length >= this.#count ? list[this.started] : item);
  }

  protected override startFirstTasks(plan: Plan): void {
    const { items } = plan.input;
    let failedByDone = false;
    plan.onDoneError = (values, index, results) => {
      if (!this.eager) results[index] = values[0];
      if (!this.isOpen) return;
      failedByDone = true;
      this.allowIgnoring();
    };
    // With no limit, the namesakes start every task even if an earlier one fails at once.
    if (this.limit === Infinity) {
      this.#count = items.length;
      // The extra slot keeps `drain` waiting until the rest have started.
      this.running++;
      this.advance(this.eager);
      while (failedByDone && this.started < items.length) {
        // A run that has reported has let go of its work.
        this.work = plan.work as Work<unknown>;
        this.start(items[this.started]);
      }
      this.running--;
    }
    this.list = undefined;
    this.advance(this.eager);
  }
}

/**
 * The namesakes take a falsy callback for none, as in `runParallel(tasks, isWanted && callback)`.
 * A 0 is refused all the same, as it may be meant for a limit.
 */
const orNone = (argument: unknown): unknown => (argument === 0 ? 0 : argument || null);

/** Like `execute`, but a bad argument always throws, and tasks always get `done`. */
export function executeDropIn<O>(
  { name, instead, eager, known, list }: DropIn,
  optionsOrCallback: unknown,
  lastArgument: unknown,
  describe: Describe<O>,
): Promise<unknown> | undefined {
  const [options, callback] = readEnding(name, orNone(optionsOrCallback), orNone(lastArgument));
  const settings = readOptions(name, options, known);
  const result = callback ? undefined : new ResultPromise();
  const run = new DropInScheduler(
    name,
    result ? EitherStyleTask : DoneStyleTask,
    callback ?? (result as ResultPromise),
  );
  run.eager = eager;
  run.list = list;
  const plan = describe(run, options as O);
  if (result) plan.work.instead = instead;
  run.begin(plan, settings);
  return result?.promise;
}
