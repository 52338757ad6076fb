import { callbackArguments, callSoon } from '../callback.js';
import { type Abort, obey, type Subscription } from '../cancel/obey.js';
import { createOwnWaiter, type MaybeSignal } from '../cancel/waiter.js';
import { follow } from '../follow.js';
import { ALWAYS_WAITS, hold, isHeld, letGo, type Traits, type Waiter } from '../holds.js';
import type { ContextFields } from '../task/context.js';
import { DoneStyleTask } from '../task/done-style.js';
import { PromiseStyleTask } from '../task/promise-style.js';
import type { ResultPromise } from '../task/result-promise.js';
import { linkStack } from '../task/stack-link.js';
import { abortTask, CallState, type Owner, type Task, TaskState } from '../task/task.js';
import type { Work } from '../task/work.js';
import type { Style } from '../types/signatures.js';
import { type AnyFunction, ignore, isFunction, isThenable } from '../values.js';
import { startTimer } from './timer.js';

type OnFinish = (failed: boolean, outcome: unknown) => void;
type Outcome = [failed: boolean, outcome: unknown];

/** Calls that are nested deeper than this start on a new stack, so that none can overflow it. */
const DEEPEST_START = 200;
let depth = 0;

/**
 * A call that watches over one task and one timer at a time, such as `timeout` or `retry`. It
 * keeps the contract without the size of a run.
 */
export class Single implements Owner, Work<unknown> {
  declare readonly name: string;
  declare readonly style: Style;
  readonly work: Work<unknown> = this;
  /** Hears that the task has ended, even if the call ended first, or that nobody waits for it. */
  declare onTaskEnd?: () => void;

  /** `Ending` lasts until the callback has been called. */
  #state = CallState.Open;
  #callback: AnyFunction | undefined;
  #result: ResultPromise | undefined;
  #callbackArguments: unknown[] = [];

  /** The latest task, and how it finished if it has. */
  #task: Task | undefined;
  #finished: { failed: boolean; outcome: unknown } | undefined;
  #onFinish: OnFinish = ignore;
  #unfollow: (() => void) | undefined;
  #cancelTimer: (() => void) | undefined;
  #subscription: Subscription | undefined;
  #abort: Abort | undefined;
  #isWindingDown = false;

  /** What the task's signal hands down. With `drain`, the call is its owner. */
  #waiter: Waiter | undefined;
  /** The same if the call made it, for as long as the call has the first hold on it. */
  #ownWaiter: Waiter | undefined;
  #drains: boolean | undefined;
  /** The outcome of a call that drains a function which a call inside its task has left running. */
  #kept: Outcome | undefined;

  constructor(name: string, receiver: AnyFunction | ResultPromise) {
    this.name = name;
    this.style = isFunction(receiver) ? 'done' : 'promise';
    if (isFunction(receiver)) this.#callback = receiver;
    else this.#result = receiver;
  }

  /** False once the call has ended or been aborted. After that, nothing starts. */
  get isOpen(): boolean {
    return this.#state === CallState.Open && !this.#abort;
  }

  get isTaskRunning(): boolean {
    return !!this.#task?.isRunning;
  }

  /** The waiters of the owners that the call's task holds. */
  get outers(): readonly Waiter[] {
    return this.#subscription?.outers ?? [];
  }

  /**
   * Makes `signals` end the call. Check the arguments first. `traits` is what the task's signal tells
   * the calls inside it.
   */
  obey(
    signals: readonly MaybeSignal[],
    drain: boolean | undefined,
    traits: Traits | undefined = drain ? ALWAYS_WAITS : undefined,
  ): void {
    if (!traits && !signals.some(Boolean)) return;
    this.#subscription = obey(signals, drain, (abort) => this.#onAbort(abort));
    this.#drains = drain;
    const onDone = drain ? () => this.#kept && this.end(...this.#kept) : undefined;
    this.#ownWaiter = createOwnWaiter(this.outers, traits, onDone);
    this.#waiter = this.#ownWaiter ?? this.outers[0];
    this.#subscription.check();
  }

  wait(ms: number, onTime: () => void): void {
    if (this.isOpen) this.#cancelTimer = startTimer(ms, onTime);
  }

  /** Calls a function in the call's style, or follows a promise, and tells how it finished. */
  start(task: unknown, onFinish: OnFinish, fields: ContextFields = { signal: undefined }): void {
    // A promise is followed even after the end, so that its rejection is handled.
    if (!this.isOpen && isFunction(task)) return;
    if (depth > DEEPEST_START) {
      callSoon(() => this.start(task, onFinish, fields));
      return;
    }
    const started = new (this.style === 'done' ? DoneStyleTask : PromiseStyleTask)(this, task);
    if (this.#waiter && isFunction(task)) started.held = hold(this.#waiter);
    this.#task = started;
    this.#finished = undefined;
    this.#onFinish = onFinish;
    depth++;
    const promise = started.start(fields);
    depth--;
    if (promise) linkStack(promise, this.#result?.release, started);
    if (this.#state !== CallState.Open && !this.#finished) this.#leaveTask();
  }

  /** Ends the call as `end` does. With `drain`, that waits until every function inside it has ended. */
  finish(failed: boolean, outcome: unknown): void {
    if (this.#drains && this.#state === CallState.Open) {
      this.#kept ??= [failed, failed && this.#abort ? this.#abort.reason : outcome];
      this.#letGo();
    } else this.end(failed, outcome);
  }

  /** Ends the call now, aborts a running task and clears the timer. Only the first ending counts. */
  end(failed: boolean, outcome: unknown): void {
    if (this.#state !== CallState.Open) return;
    this.#state = CallState.Ending;
    const task = this.#task;
    // The first outcome counts, even if a deadline is what ends the wait.
    if (this.#kept) [failed, outcome] = this.#kept;
    else if (failed && this.#abort) outcome = this.#abort.reason;
    this.#subscription?.release();
    this.#cancelTimer?.();
    if (task?.state === TaskState.Running) {
      abortTask(task, outcome);
      this.#leaveTask();
    }
    this.#letGo();
    if (this.#result) {
      this.#result.settle(failed, outcome);
      this.#forget();
    } else {
      const isOwnOutcome = this.#finished?.outcome === outcome;
      const values = isOwnOutcome ? task?.values : undefined;
      this.#callbackArguments = callbackArguments(this.name, failed, outcome, values);
      callSoon(() => this.#callBack());
    }
  }

  /** Aborts the task with `reason`, and gives it `ms` more to finish before `onTime` is called. */
  windDown(reason: unknown, ms: number, onTime: () => void): void {
    this.#isWindingDown = true;
    this.#cancelTimer = startTimer(ms, onTime);
    abortTask(this.#task, reason);
  }

  #letGo(): void {
    const waiter = this.#ownWaiter;
    this.#ownWaiter = undefined;
    if (waiter) letGo(waiter);
  }

  /** Stops following a task that may never end, unless an owner has to hear when it does. */
  #leaveTask(): void {
    if (this.#task?.held && this.outers.some(isHeld)) return;
    this.#unfollow?.();
    this.onTaskEnd?.();
  }

  #callBack(): void {
    const [callback, values] = [this.#callback, this.#callbackArguments];
    this.#forget();
    callback?.(...values);
  }

  /** A task may keep its `done` for ever, so this lets go of all that leads to the result. */
  #forget(): void {
    this.#state = CallState.Reported;
    this.#callback = this.#result = this.#kept = undefined;
    this.#callbackArguments = [];
    this.#onFinish = ignore;
    this.#unfollow = this.#cancelTimer = undefined;
    if (this.#finished) this.#finished.outcome = undefined;
  }

  call(task: unknown, handle: unknown): unknown {
    const returned = isFunction(task) ? task(handle) : task;
    // If the call can end first, it must be able to let go of a promise that may never settle.
    const canEndFirst = this.#subscription || this.#cancelTimer;
    const usesDone = this.style === 'done' && this.functionOf(task).length > 0;
    if (!(canEndFirst || this.#state !== CallState.Open) || usesDone || !isThenable(returned)) {
      return returned;
    }
    const [copy, unfollow] = follow(returned);
    this.#unfollow = unfollow;
    return copy;
  }

  functionOf(task: unknown): AnyFunction {
    return isFunction(task) ? task : ignore;
  }

  onEnd(_task: Task, failed: boolean, outcome: unknown): void {
    this.onTaskEnd?.();
    this.#subscription?.check();
    if (this.#state !== CallState.Open) return;
    this.#finished = { failed, outcome };
    if (this.#abort) this.#endAborted(this.#abort);
    else this.#onFinish(failed, outcome);
  }

  #onAbort(abort: Abort): void {
    const task = this.#task;
    // A promise that was handed in is not waited for.
    const waits = abort.waits && task && !this.#finished && isFunction(task.item);
    // A task that is winding down has been aborted, and is being waited for already.
    if (waits && this.#isWindingDown) return;
    this.#abort = abort;
    if (waits) abortTask(task, abort.reason);
    else this.#endAborted(abort);
  }

  #endAborted({ reason, wantsResult }: Abort): void {
    if (wantsResult && this.#finished?.failed === false) this.finish(false, this.#finished.outcome);
    else this.finish(true, reason);
  }

  waiterFor(): Waiter | undefined {
    return this.#waiter;
  }

  onLateError(task: Task, error: unknown): CallState {
    if (task !== this.#task || this.#finished?.failed !== false || this.#abort)
      return CallState.Dismissed;
    if (this.#state === CallState.Reported) return CallState.Reported;
    // The task has succeeded and the callback has not been called yet, so the error overrules.
    this.#callbackArguments = callbackArguments(this.name, true, error);
    this.#kept &&= [true, error];
    return CallState.Open;
  }
}
