import { attempt } from '../attempt.js';
import { callSoon } from '../callback.js';
import { type Abort, obey, type Subscription } from '../cancel/obey.js';
import { createOwnWaiter } from '../cancel/waiter.js';
import { ALWAYS_WAITS, type Failure, hold, isHeld, letGo, type Waiter } from '../holds.js';
import { watchPromises } from '../input/input.js';
import type { ResultPromise } from '../task/result-promise.js';
import { linkStack } from '../task/stack-link.js';
import {
  abortTask,
  CallState,
  type Owner,
  type Task,
  type TaskClass,
  TaskState,
} from '../task/task.js';
import type { Work } from '../task/work.js';
import type { Key } from '../types/public.js';
import type { Style } from '../types/signatures.js';
import { type AnyFunction, ignore, isFunction, isThenable } from '../values.js';
import { Lanes } from './lanes.js';
import type { Settings } from './options.js';
import type { Plan, Run } from './plan.js';
import { type TellProgress, trackProgress } from './progress.js';
import { report } from './report.js';

/** What a run holds before it has a plan, and after it has let go of it. */
const NO_PLAN: Plan = { input: { items: [] }, work: { call: ignore, functionOf: () => ignore } };

/** With no limit, a source that is faster than its tasks would fill the memory with them. */
const ASYNC_LIMIT = 1024;

/** The engine behind a `Run`: it starts tasks as slots come free, and reports the outcome. */
export class Scheduler implements Run, Owner {
  declare readonly name: string;
  declare readonly style: Style;
  work = NO_PLAN.work as Work<unknown>;

  /** The final callback, or the call's promise. */
  declare receiver: AnyFunction | ResultPromise;
  readonly #TaskClass: TaskClass;

  #state = CallState.Open;
  #failure: Failure | undefined;
  #stopReason: unknown;
  /** While this is above 0, `advance` returns at once. Whoever raised it calls `advance` after. */
  #locks = 1;

  #plan = NO_PLAN;
  #results: unknown[] = [];
  #lanes: Lanes | undefined;
  #tellProgress: TellProgress | undefined;

  protected limit = 0;
  protected started = 0;
  /** How many slots are taken. The next two counts are parts of this one. */
  protected running = 0;
  #awaitingInput = 0;
  #awaitingProgress = 0;

  #givesSignals: unknown;
  #subscription: Subscription | undefined;
  /** The running tasks that have read their signal. */
  #listening: Set<Task> | undefined;
  /** An early end waits for the running functions. Only `drain` waits for handed-in promises too. */
  #waits: boolean | undefined;
  #drain: boolean | undefined;
  /** The run was aborted by an owner that wants its result, and nothing has failed since. */
  #mayStillSucceed = false;
  /** What the tasks' signals hand down. With `drain`, the run is its owner. */
  #waiter: Waiter | undefined;
  /** The same if the run made it, for as long as the run has the first hold on it. */
  #ownWaiter: Waiter | undefined;

  constructor(name: string, Class: TaskClass, receiver: AnyFunction | ResultPromise) {
    this.name = name;
    this.style = Class.style;
    this.#TaskClass = Class;
    this.receiver = receiver;
  }

  get isOpen(): boolean {
    return this.#state === CallState.Open;
  }

  begin(plan: Plan, { limit, signal, drain, onProgress }: Settings): void {
    const { items, isLive, isAsync } = plan.input;
    this.#plan = plan;
    this.work = plan.work as Work<unknown>;
    this.limit = plan.limit ?? limit ?? (isAsync && plan.work.takesItems ? ASYNC_LIMIT : Infinity);
    if (!plan.onValue && !isLive) this.#results = Array(items.length);
    // Lanes lead stack traces to the call's promise, so a run needs none if that is of no use.
    if (this.style !== 'done' && !plan.onPending) this.#lanes = new Lanes();
    if (onProgress) this.#tellProgress = trackProgress(onProgress);
    this.#givesSignals = this.style !== 'done' || signal || plan.signal || plan.alwaysSignals;
    this.#drain = plan.drain ?? drain;
    if (signal || plan.signal || this.#drain) this.#obey(signal);
    this.#locks--;
    this.startFirstTasks(plan);
    if (plan.work.awaits) watchPromises(items, this.started);
  }

  #obey(signal: AbortSignal | undefined): void {
    const plan = this.#plan;
    this.#subscription = obey([signal, plan.signal], this.#drain, (abort) => this.#onAbort(abort));
    const { outers } = this.#subscription;
    this.#ownWaiter = this.#drain
      ? createOwnWaiter(outers, { ...ALWAYS_WAITS, ...plan.traits }, () => this.advance())
      : createOwnWaiter(outers, undefined);
    this.#waiter = this.#ownWaiter ?? outers[0];
    this.#waits = this.#waiter?.always;
    this.#subscription.check();
  }

  protected startFirstTasks(_plan: Plan): void {
    this.advance();
  }

  stop(reason?: unknown): void {
    if (this.#state === CallState.Open) {
      this.#state = CallState.Ending;
      this.#stopReason = reason;
    }
    this.advance();
  }

  fail(error: unknown): void {
    if (this.#isReported()) return;
    this.#failure ??= { error };
    this.#mayStillSucceed = false;
    this.stop();
  }

  add(item: unknown, key: Key): void {
    const { items, keys } = this.#plan.input;
    if (!keys) return;
    items.push(item);
    keys.push(key);
    this.advance();
  }

  setLimit(limit: number): void {
    this.limit = limit;
    this.advance();
  }

  /**
   * Fills the free slots, and reports the outcome once it is known. Tasks start in this loop, and
   * a task that ends inside it only changes the counts. That is why the stack stays flat.
   *
   * `mayCallBackNow` lets the final callback run on this stack, as it may when a task has called `done`.
   */
  advance(mayCallBackNow?: boolean): void {
    if (this.#locks) return;
    this.#locks++;
    const { items, source } = this.#plan.input;
    while (this.#state === CallState.Open && this.running < this.limit) {
      if (this.started < items.length) this.start(items[this.started]);
      else {
        const item = source?.take(this);
        if (!item || this.#state !== CallState.Open) break;
        this.start(item.value);
      }
    }
    this.#lanes?.link(this.receiver as ResultPromise);
    if (this.#state === CallState.Open && (this.running || !this.limit)) this.#locks--;
    else this.#conclude(mayCallBackNow);
  }

  protected start(item: unknown): void {
    const index = this.started++;
    const { awaits } = this.work;
    this.running++;
    if (awaits && (awaits === 'items' ? isThenable(item) : !isFunction(item))) {
      this.#awaitInput(item, index, awaits);
    } else this.#call(item, index);
  }

  #createTask(item: unknown, index: number): Task {
    return new this.#TaskClass(this, item, index, this.#plan.input.keys?.[index]);
  }

  #call(item: unknown, index: number): void {
    const task = this.#createTask(item, index);
    // A run that drains has a hold of its own until its last task has ended.
    if (this.#waiter && !this.#drain) task.held = hold(this.#waiter);
    const promise = task.start(this.#givesSignals ? { signal: undefined } : undefined);
    if (promise) this.#follow(task, promise);
  }

  #follow(task: Task, promise: Promise<unknown>): void {
    if (!this.#lanes) {
      const pending = task.follow(promise);
      this.#plan.onPending?.(pending, task.index);
    } else if (this.#plan.input.source?.isAsync()) {
      // The next item is never there when a task ends, so a lane would serve only this task.
      linkStack(promise, (this.receiver as ResultPromise).release, task);
    } else this.#lanes.follow(task, promise, this.limit < Infinity);
  }

  get keepsLinks(): boolean {
    return !this.#plan.onPending;
  }

  linkStack(pending: Promise<void> | undefined): void {
    if (!pending) return;
    if (this.#plan.onPending) this.#plan.onPending(pending);
    else linkStack(pending, (this.receiver as Partial<ResultPromise>).release);
  }

  /** Holds a slot for a promise that was handed in, which gives either an item or a result. */
  #awaitInput(promise: unknown, index: number, gives: 'items' | 'results'): void {
    const onSettled = (failed: boolean, outcome: unknown): void => {
      this.#awaitingInput--;
      this.#locks++;
      if (gives === 'items' && !this.isOpen) {
        // Its task never ran, so there is nothing to record.
        this.running--;
        this.#mayStillSucceed = false;
      } else if (gives === 'items' && !failed) this.#call(outcome, index);
      else this.onEnd(this.#createTask(promise, index), failed, outcome);
      this.#locks--;
      this.advance();
    };
    this.#awaitingInput++;
    const pending = Promise.resolve(promise).then(
      (value) => onSettled(false, value),
      (error) => onSettled(true, error),
    );
    this.linkStack(pending);
  }

  onEnd(task: Task, failed: boolean, outcome: unknown): void {
    this.#listening?.delete(task);
    if (this.#isReported()) return;
    this.#locks++;
    this.#subscription?.check();
    if (failed) this.#recordFailure(task, outcome);
    else if (this.#plan.onValue) this.#recordValue(task, outcome);
    else this.#results[task.index] = outcome;
    if (this.#tellProgress) this.#awaitProgress(this.#tellProgress, task, failed, outcome);
    else this.running--;
    this.#locks--;
    this.advance(task.state === TaskState.CalledDone);
  }

  #recordValue(task: Task, value: unknown): void {
    try {
      this.#plan.onValue?.(value as never, task.index, task.item as never, task.values);
    } catch (error) {
      this.fail(error);
    }
  }

  #recordFailure({ values, index }: Task, error: unknown): void {
    const plan = this.#plan;
    this.#mayStillSucceed = false;
    if (values) plan.onDoneError?.(values, index, this.#results);
    if (plan.onError) plan.onError(error, index);
    else if (this.isOpen) this.fail(error);
  }

  /** The task keeps its slot until `onProgress` has finished with it. */
  #awaitProgress(tell: TellProgress, task: Task, failed: boolean, outcome: unknown): void {
    const item = this.#plan.itemOf?.(task.item as never) ?? task.item;
    const release = (): void => {
      this.#awaitingProgress--;
      this.running--;
      this.advance();
    };
    this.#awaitingProgress++;
    const pending = attempt(
      () => tell(task.key, item, failed, outcome, this.#total()),
      release,
      (error) => {
        this.fail(error);
        release();
      },
    );
    this.linkStack(pending);
  }

  waiterFor({ index }: Task): Waiter | undefined {
    return this.#waiter ?? this.#plan.waiterFor?.(index);
  }

  onSignal(task: Task): void {
    if (this.isOpen) {
      this.#listening ??= new Set();
      this.#listening.add(task);
    } else abortTask(task, this.#abortReason());
  }

  onLateError(_task: Task, error: unknown): CallState {
    const state = this.#state;
    if (state === CallState.Open) this.fail(error);
    return state;
  }

  #onAbort({ reason, waits, wantsResult }: Abort): void {
    this.#waits = waits;
    const hasWork = this.running > 0 || this.#waitsForHolds();
    this.#mayStillSucceed =
      wantsResult && hasWork && !this.#failure && !this.#plan.abortAlwaysFails;
    this.#failure ??= { error: reason };
    this.stop();
  }

  #abortReason(): unknown {
    return this.#failure ? this.#failure.error : this.#stopReason;
  }

  #total(): number | undefined {
    const { source, total } = this.#plan.input;
    return source?.total() ?? total;
  }

  #isReported(): boolean {
    return this.#state === CallState.Reported || this.#state === CallState.Dismissed;
  }

  /** Whether its own tasks have ended, and it drains a function that a call inside them left running. */
  #waitsForHolds(): boolean {
    return !!this.#drain && !this.#ownWaiter && isHeld(this.#waiter);
  }

  #abortRest(): void {
    const reason = this.#abortReason();
    for (const task of this.#listening ?? []) abortTask(task, reason);
    this.#listening = undefined;
    // A search that has its answer leaves the rest unread. A stream drops what it has read ahead.
    const mayReadOn = !this.#failure && !this.#plan.onPending;
    this.#plan.input.source?.close(this, reason, this.#waits, mayReadOn);
  }

  #hasOwnWork(): boolean | undefined {
    if (this.#plan.input.source?.isOpen()) return true;
    // An early success waits for `onProgress`, which may yet fail the call.
    if (this.#awaitingProgress && !this.#failure) return true;
    return this.#waits && this.running > (this.#drain ? 0 : this.#awaitingInput);
  }

  /** Called under the lock of `advance` when no task can start. A finished run stays locked. */
  #conclude(mayCallBackNow: boolean | undefined): void {
    if (this.#state === CallState.Ending) this.#abortRest();
    const hasOwnWork = this.#hasOwnWork();
    if (!hasOwnWork && this.#ownWaiter) {
      letGo(this.#ownWaiter);
      this.#ownWaiter = undefined;
    }
    if (hasOwnWork || this.#waitsForHolds()) {
      if (this.#failure) this.#waiter?.unreported?.add(this.#failure);
      this.#locks--;
      return;
    }
    if (this.#failure) this.#waiter?.unreported?.delete(this.#failure);
    if (this.#mayStillSucceed && !this.running && this.started === this.#total()) {
      this.#failure = undefined;
    }
    this.#subscription?.release();
    this.#plan.cleanUp?.();
    if (mayCallBackNow || this.style !== 'done') this.#report();
    else callSoon(() => this.#report());
  }

  #report(): void {
    const plan = this.#plan;
    const receiver = this.receiver;
    const results = this.#results;
    const endedEarly = !this.isOpen;
    // A task that never ends keeps the run alive, so the run lets go of all that leads to a result.
    this.#state = CallState.Reported;
    this.#plan = NO_PLAN;
    this.work = NO_PLAN.work as Work<unknown>;
    this.receiver = ignore;
    this.#results = [];
    report(this.name, plan, receiver, results, this.#failure);
    // If the callback throws, this is skipped, so the throw is not dropped as a task's late error.
    if (endedEarly) this.#state = CallState.Dismissed;
  }
}
