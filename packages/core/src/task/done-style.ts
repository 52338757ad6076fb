import { throwLater } from '../callback.js';
import { TASK } from '../marks.js';
import type { Style } from '../types/signatures.js';
import { ignore, isNativePromise, isThenable } from '../values.js';
import type { ContextFields } from './context.js';
import { CallState, Task, TaskState } from './task.js';
import type { Work } from './work.js';

/** A task that finishes by calling `done`. One that does not declare `done` may return a promise. */
export class DoneStyleTask<Item = unknown> extends Task<Item> {
  static readonly style: Style = 'done';

  /** The name of the user's function, and whether it must call `done`. `inspect` sets them. */
  declare private name?: string;
  declare protected expectsDone?: boolean;
  declare private passedToDone?: unknown;

  start(fields: ContextFields | undefined): Promise<unknown> | undefined {
    const { work } = this.owner;
    const done = (error?: unknown, ...values: unknown[]): void => {
      if (this.state !== TaskState.Running) this.#onLateDone(error);
      else if (error || values.length !== 1) this.#onUnusualDone(error, ...values);
      else this.end(TaskState.CalledDone, false, values[0]);
    };
    try {
      const handle = fields ? new Proxy(Object.assign(done, fields), this) : done;
      const promise = this.onReturn(work.call(this.item, handle as never, this.key), work);
      // A wrapper looks for this mark, to tell our `done` from any other function among its arguments.
      if (promise) Reflect.set(done, TASK, this);
      return promise;
    } catch (error) {
      this.#onThrow(error, throwLater);
      return undefined;
    }
  }

  /**
   * Gives the promise to follow, if there is one. From a function that declares `done`, only a
   * native promise is followed. Another thenable may be a query that `then` would run again.
   */
  protected onReturn(returned: unknown, work: Work<Item>): Promise<unknown> | undefined {
    if (!isThenable(returned)) return undefined;
    this.inspect(work);
    return !this.expectsDone || isNativePromise(returned) ? Promise.resolve(returned) : undefined;
  }

  /** This cannot wait until it is needed, because a run lets go of its work when it reports. */
  private inspect(work: Work<Item>): void {
    const fn = work.functionOf(this.item);
    this.name = fn.name;
    this.expectsDone ??= fn.length > (work.argumentsBeforeDone?.(this.item) ?? 0);
  }

  override onFulfilled(value: unknown): void {
    if (!this.expectsDone) super.onFulfilled(value);
    else if (value !== undefined && this.state === TaskState.Running) this.#warnOfIgnoredValue();
  }

  /**
   * A function that gives its result through its promise probably does not know that its last
   * parameter is `done`, and the call would hang in silence. This warns once for each function.
   */
  #warnOfIgnoredValue(): void {
    const { owner } = this;
    const fn = owner.work.functionOf(this.item);
    owner.warnedOf ??= new Set();
    // A run that has reported has let go of its functions, and waits for nothing.
    if (fn === ignore || owner.warnedOf.has(fn)) return;
    owner.warnedOf.add(fn);
    const { instead } = owner.work;
    const advice = instead
      ? `If its parameter is a context, use ${instead} instead`
      : 'Its last parameter is done: call it, or remove that parameter';
    console.warn(
      `${this.label} returned a value, but the call is waiting for it to call done. ${advice}.`,
    );
  }

  override onRejected(error: unknown): void {
    this.#onThrow(error, () => Promise.reject(error));
  }

  /** The task as a warning names it. */
  protected get label(): string {
    return `${this.owner.name}: task ${this.key}${this.name ? ` (${this.name})` : ''}`;
  }

  #onUnusualDone(error: unknown, ...values: unknown[]): void {
    this.values = values;
    this.end(TaskState.CalledDone, !!error, error || values[0]);
    // This comes last, so that it cannot hide the same error when the final callback throws it.
    this.passedToDone = error;
  }

  /** If the caller already has its result, the error is rethrown instead of being ignored. */
  #onThrow(error: unknown, rethrow: (error: unknown) => void): void {
    // Some functions give one failure both to their callback and to the promise that they return.
    if (error && error === this.passedToDone) return;
    if (this.state === TaskState.Running) super.onRejected(error);
    else if (this.owner.onLateError?.(this, error) === CallState.Reported) rethrow(error);
  }

  /** Only the first call of `done` counts, but it may come after the task has returned. */
  #onLateDone(error: unknown): void {
    if (this.state !== TaskState.Returned) return;
    this.state = TaskState.CalledDone;
    if (!error || this.owner.onLateError?.(this, error) === CallState.Open) return;
    console.warn(
      `${this.label} called done with an error too late. It ended with its promise, as it does not declare done or has read done.signal.`,
      error,
    );
  }
}
