// All that a package sees of the engine: it describes a call as a `Plan`, and may steer it
// through the operations of a `Run`.
import type { MaybeSignal } from '../cancel/waiter.js';
import type { Traits, Waiter } from '../holds.js';
import type { Input } from '../input/input.js';
import type { Call, Work } from '../task/work.js';
import type { Key } from '../types/public.js';
import type { AnyFunction } from '../values.js';

/** What makes one combinator different. With only `input` and `work`, it is `map`. */
export interface Plan {
  input: Input;
  work: Work;

  /** Takes the place of the `limit` option. */
  limit?: number | undefined;
  /** Takes the place of the `drain` option. */
  drain?: boolean | undefined;
  /** A signal to obey beside that of the options. */
  signal?: MaybeSignal;
  /** Gives `done` a signal even if the call has none. */
  alwaysSignals?: boolean;
  /** For a plan with `drain`: what else its tasks' signals tell the calls inside them. */
  traits?: Traits;
  /** The waiter of one task's signal, where the call has none for them all. */
  waiterFor?(index: number): Waiter | undefined;
  /** An abort fails the call even if a waiting owner wants the result and all tasks succeeded. */
  abortAlwaysFails?: boolean;

  /**
   * Takes each task's value, which the run then does not keep. `values` is there if `done` was
   * given none or several. If this throws, the call fails.
   */
  onValue?(value: never, index: number, item: never, values: unknown[] | undefined): void;
  /** Takes each task's failure, which then does not end the run. It is called while the run drains too. */
  onError?(error: unknown, index: number): void;
  /** Hears that a task called `done(error, ...values)`, before the failure is handled. */
  onDoneError?(values: unknown[], index: number, results: unknown[]): void;
  /**
   * Makes the call's result. `results` has the values by position, unless `onValue` took them. By
   * default the result is those, in the shape of the input. If this throws, the call fails.
   */
  result?(results: unknown[]): unknown;
  /** The `item` that `onProgress` gets, where the input holds records of the package's own. */
  itemOf?(record: never): unknown;
  /** Calls the final callback with other arguments than usual. `error` is `null` on success. */
  callBack?(callback: AnyFunction, error: unknown, result: never): void;
  /**
   * For a caller that awaits something other than the call's promise, as a stream's reader does.
   * It takes each pending promise that a stack trace leads through, for `linkStack`. `index` is there
   * for a task, and not for a read from the source.
   */
  onPending?(pending: Promise<void>, index?: number): void;
  /** Called once the outcome is known, whatever it is. */
  cleanUp?(): void;
}

/** One call of a combinator. Its operations may be called from the plan's hooks, or later. */
export interface Run extends Call {
  /** True until the run ends. */
  readonly isOpen: boolean;
  /** Ends the run early as a success. Nothing new starts, and running tasks abort with `reason`. */
  stop(reason?: unknown): void;
  /** Ends the run with `error`, unless it has failed already. This overrules `stop`. */
  fail(error: unknown): void;
  /** Adds an item behind the others. The input must have `keys`. */
  add(item: unknown, key: Key): void;
  /** Changes how many tasks may run. At 0, the run neither starts a task nor ends by itself. */
  setLimit(limit: number): void;
}
