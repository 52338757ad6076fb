import { callSoon } from '../callback.js';
import { type Abort, obey, type Subscription } from '../cancel/obey.js';
import type { Waiter } from '../cancel/waiter.js';
import { watchPromises } from '../input/input.js';
import type { Pledge } from '../task/pledge.js';
import { followTask, type Owner, type Standing, Task } from '../task/task.js';
import type { Work } from '../task/work.js';
import type { Key } from '../types/public.js';
import type { Style } from '../types/signatures.js';
import { type AnyFunction, attempt, ignore, isFunction, isThenable } from '../values.js';
import { Lanes } from './lanes.js';
import type { Settings } from './options.js';
import type { Plan, Run } from './plan.js';
import { type TellProgress, trackProgress } from './progress.js';
import { type Failure, report } from './report.js';

/** What a run holds before it has a plan, and after it has let go of it. */
const NO_PLAN: Plan = { input: { items: [] }, work: { call: ignore, functionOf: () => ignore } };

/** The engine behind a `Run`: it starts tasks as slots come free, and reports the outcome. */
export class Scheduler implements Run, Owner {
  readonly name: string;
  readonly style: Style;
  work = NO_PLAN.work as Work<unknown>;

  /** A run that ended early becomes `dismissed` once its callback has returned. */
  #state: 'open' | 'ending' | 'reported' | 'dismissed' = 'open';
  #failure: Failure | undefined;
  #stopReason: unknown;
  /** While this is above 0, `advance` returns at once. Whoever raised it calls `advance` after. */
  #locks = 1;

  #plan = NO_PLAN;
  /** The final callback, or the pledge of the call's promise. */
  #receiver: AnyFunction | Pledge;
  #results: unknown[] = [];
  #lanes: Lanes | undefined;
  #tellProgress: TellProgress | undefined;

  #limit = 0;
  #started = 0;
  /** How many slots are taken. The next two counts are parts of this one. */
  #running = 0;
  #awaitingInput = 0;
  #awaitingProgress = 0;

  #givesSignals = false;
  #subscription: Subscription | undefined;
  /** The running tasks that have read their signal. */
  #listening: Set<Task> | undefined;
  /** What an early end waits for. Only `drain` itself waits for promises that were handed in. */
  #waitsFor: 'nothing' | 'functions' | 'everything' = 'nothing';
  /** The run was aborted by an owner that wants its result, and nothing has failed since. */
  #mayStillSucceed = false;

  constructor(name: string, style: Style, receiver: AnyFunction | Pledge) {
    this.name = name;
    this.style = style;
    this.#receiver = receiver;
  }

  get isOpen(): boolean {
    return this.#state === 'open';
  }

  /**
   * Starts the run. `mayCallBackNow` lets the final callback run before this returns. The drop-ins give
   * `startsRest`: if it says so, the items that are left start even though the run has failed.
   */
  begin(
    plan: Plan,
    settings: Settings,
    mayCallBackNow?: boolean,
    startsRest?: () => boolean,
  ): void {
    const { items } = plan.input;
    this.#adopt(plan, settings);
    this.#locks--;
    if (startsRest) {
      // The extra slot keeps `drain` waiting until the rest have started.
      this.#running++;
      this.advance(mayCallBackNow);
      while (startsRest() && this.#started < items.length) {
        this.work = plan.work as Work<unknown>;
        this.#start(items[this.#started]);
      }
      this.#running--;
    }
    this.advance(mayCallBackNow);
    if (plan.work.awaits) watchPromises(items, this.#started);
  }

  #adopt(plan: Plan, { limit, signal, drain, onProgress }: Settings): void {
    this.#plan = plan;
    this.work = plan.work as Work<unknown>;
    this.#limit = plan.limit ?? limit;
    if (!plan.onValue) this.#results = Array(plan.input.items.length);
    if (onProgress) this.#tellProgress = trackProgress(onProgress);
    this.#givesSignals = this.style !== 'done' || !!(signal || plan.signal || plan.alwaysSignals);
    drain = plan.drain ?? drain;
    if (!(signal || plan.signal || drain)) return;
    this.#subscription = obey([signal, plan.signal], drain, (abort) => this.#onAbort(abort));
    if (this.#subscription.waiter?.always) this.#waitsFor = drain ? 'everything' : 'functions';
    this.#subscription.check();
  }

  stop(reason?: unknown): void {
    if (this.#state === 'open') {
      this.#state = 'ending';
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
    this.#limit = limit;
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
    while (this.#state === 'open' && this.#running < this.#limit) {
      if (this.#started < items.length) this.#start(items[this.#started]);
      else {
        const item = source?.take(this);
        if (!item || this.#state !== 'open') break;
        this.#start(item.value);
      }
    }
    this.#lanes?.link(this.#receiver as Pledge);
    if (this.#state === 'open' && (this.#running || !this.#limit)) this.#locks--;
    else this.#conclude(mayCallBackNow);
  }

  #start(item: unknown): void {
    const index = this.#started++;
    const { awaits } = this.work;
    this.#running++;
    if (awaits && (awaits === 'items' ? isThenable(item) : !isFunction(item))) {
      this.#awaitInput(item, index, awaits);
    } else this.#call(item, index);
  }

  #createTask(item: unknown, index: number): Task {
    return new Task(this, item, index, this.#plan.input.keys?.[index]);
  }

  #call(item: unknown, index: number): void {
    const task = this.#createTask(item, index);
    const promise = task.start(this.#givesSignals ? { signal: undefined } : undefined);
    if (!promise) return;
    const lanes = this.#needLanes();
    if (lanes) lanes.follow(task, promise, this.#limit < Infinity);
    else {
      const trail = followTask(task, promise);
      this.#plan.onTrail?.(trail, index);
    }
  }

  /** Lanes lead stack traces to the call's promise, so a run needs none if that is of no use. */
  #needLanes(): Lanes | undefined {
    if (isFunction(this.#receiver) || this.#plan.onTrail) return undefined;
    this.#lanes ??= new Lanes();
    return this.#lanes;
  }

  addTrail(trail: Promise<void> | undefined): void {
    if (!trail) return;
    this.#needLanes()?.add(trail);
    this.#plan.onTrail?.(trail);
  }

  /** Holds a slot for a promise that was handed in, which gives either an item or a result. */
  #awaitInput(promise: unknown, index: number, gives: 'items' | 'results'): void {
    const onSettled = (failed: boolean, outcome: unknown): void => {
      this.#awaitingInput--;
      this.#locks++;
      if (gives === 'items' && !this.isOpen) {
        // Its task never ran, so there is nothing to record.
        this.#running--;
        this.#mayStillSucceed = false;
      } else if (gives === 'items' && !failed) this.#call(outcome, index);
      else this.onEnd(this.#createTask(promise, index), failed, outcome);
      this.#locks--;
      this.advance();
    };
    this.#awaitingInput++;
    const trail = Promise.resolve(promise).then(
      (value) => onSettled(false, value),
      (error) => onSettled(true, error),
    );
    this.addTrail(trail);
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
    else this.#running--;
    this.#locks--;
    this.advance(task.state === 'called done');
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
      this.#running--;
      this.advance();
    };
    this.#awaitingProgress++;
    const trail = attempt(
      () => tell(task.key, item, failed, outcome, this.#total()),
      release,
      (error) => {
        this.fail(error);
        release();
      },
    );
    this.addTrail(trail);
  }

  waiterFor(): Waiter | undefined {
    return this.#plan.waiter ?? this.#subscription?.waiter;
  }

  onSignal(task: Task): void {
    if (this.isOpen) {
      this.#listening ??= new Set();
      this.#listening.add(task);
    } else task.abort(this.#abortReason());
  }

  standing(): Standing {
    if (this.isOpen) return 'open';
    return this.#state === 'reported' ? 'reported' : 'ended early';
  }

  failLate(task: Task, error: unknown): void {
    // Code that uses `done` may well ignore the call's promise, and must not crash on this error.
    if (task.state === 'called done') (this.#receiver as Partial<Pledge>).promise?.catch(ignore);
    this.fail(error);
  }

  #onAbort({ reason, waits, wantsResult }: Abort): void {
    if (waits && this.#waitsFor === 'nothing') this.#waitsFor = 'functions';
    this.#mayStillSucceed =
      wantsResult && this.#running > 0 && !this.#failure && !this.#plan.abortAlwaysFails;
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
    return this.#state === 'reported' || this.#state === 'dismissed';
  }

  /** Called under the lock of `advance` when no task can start. A finished run stays locked. */
  #conclude(mayCallBackNow: boolean | undefined): void {
    const { source } = this.#plan.input;
    if (this.#state === 'ending') {
      const reason = this.#abortReason();
      for (const task of this.#listening ?? []) task.abort(reason);
      this.#listening = undefined;
      source?.close(this, reason, this.#waitsFor !== 'nothing');
    }
    if (source?.isOpen() || this.#waitsForTasks()) {
      this.#locks--;
      return;
    }
    if (this.#mayStillSucceed && !this.#running && this.#started === this.#total()) {
      this.#failure = undefined;
    }
    this.#subscription?.release();
    this.#plan.cleanUp?.();
    if (mayCallBackNow || this.style !== 'done') this.#report();
    else callSoon(() => this.#report());
  }

  #waitsForTasks(): boolean {
    // An early success waits for `onProgress`, which may yet fail the call.
    if (this.#awaitingProgress && !this.#failure) return true;
    if (this.#waitsFor === 'nothing') return false;
    return this.#running > (this.#waitsFor === 'functions' ? this.#awaitingInput : 0);
  }

  #report(): void {
    const plan = this.#plan;
    const receiver = this.#receiver;
    const results = this.#results;
    const endedEarly = !this.isOpen;
    // A task that never ends keeps the run alive, so the run lets go of all that leads to a result.
    this.#state = 'reported';
    this.#plan = NO_PLAN;
    this.work = NO_PLAN.work as Work<unknown>;
    this.#receiver = ignore;
    this.#results = [];
    report(this.name, plan, receiver, results, this.#failure);
    // If the callback throws, this is skipped, so the throw is not dropped as a task's late error.
    if (endedEarly) this.#state = 'dismissed';
  }
}
