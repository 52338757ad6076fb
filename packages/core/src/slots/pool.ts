import { namedError } from '../cancel/abort.js';
import { type Abort, obey, type Subscription } from '../cancel/obey.js';
import { createOwnWaiter, type MaybeSignal } from '../cancel/waiter.js';
import { ALWAYS_WAITS, letGo, WAITS_AFTER_ABORT, type Waiter } from '../holds.js';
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
import { type AnyFunction, ignore } from '../values.js';
import { type Job, JobState } from './job.js';
import { createLine, firstInLine, joinLine, leaveLine } from './line.js';
import type { TimedPause } from './pause.js';
import type { Quota } from './quota.js';

// All jobs share this executor, because a closure for each would add to the cost of a backlog.
let resolveLatest: AnyFunction | undefined;
let rejectLatest: AnyFunction | undefined;
const keepSettlers = (resolve: AnyFunction, reject: AnyFunction): void => {
  resolveLatest = resolve;
  rejectLatest = reject;
};

/**
 * Slots, and a line of jobs that wait for one. A limiter uses it as it is, with tasks for items.
 * A job goes through `add`, `enter`, `take`, `start`, `run`, `freeSlot`, `finish`, `settle` and `deliver`,
 * unless `cancel` or `drop` settles it first. A queue overrides the steps in which it differs.
 */
export class Pool implements Owner<Job>, Work<Job> {
  declare readonly name: string;
  readonly #TaskClass: TaskClass;
  readonly #givesDone: boolean;
  readonly work: Work<Job> = this;
  declare limit: number;
  /** A further limit, which a job must pass as well as `limit`. */
  declare quota: Quota<unknown> | undefined;
  /** True from `pause` until `resume`. */
  paused = false;
  declare timedPause?: TimedPause | undefined;
  running = 0;
  waiting = 0;
  readonly line = createLine<Job>();
  /** Called after a change that leaves no job waiting or running. */
  declare onIdle?: () => void;
  /** Jobs that have a slot, and whose task has not been called or has not returned yet. */
  #starting = 0;
  readonly #onWake = (job: Job): void => this.#run(job);

  constructor(name: string, limit: number, Class: TaskClass, quota?: Quota<unknown>) {
    this.name = name;
    this.limit = limit;
    this.#TaskClass = Class;
    this.#givesDone = Class.style === 'done';
    this.quota = quota;
  }

  /** Puts a job in line. Gives a promise of its outcome, unless it has a callback. */
  add(job: Job, signal?: MaybeSignal, drain?: boolean): Promise<unknown> | undefined {
    this.open(job);
    if (drain) job.drains = true;
    if (signal || drain) this.subscribe(job, [signal], drain).check();
    if (job.state === JobState.New) {
      job.state = JobState.Waiting;
      this.waiting++;
      this.enter(job);
      this.advance();
      if (job.state === JobState.Waiting) this.#keepContext(job);
    }
    return job.promise;
  }

  /** Makes `signals` cancel a job. */
  protected subscribe(job: Job, signals: MaybeSignal[], drain?: boolean): Subscription {
    job.subscription = obey(signals, drain, (abort) => this.cancel(job, abort));
    return job.subscription;
  }

  /** Gives a job its promise, unless it has a callback. */
  protected open(job: Job): void {
    if (job.callback) return;
    job.promise = new Promise(keepSettlers);
    job.resolve = resolveLatest;
    job.reject = rejectLatest;
    resolveLatest = rejectLatest = undefined;
  }

  /** Saves the caller's async context: a promise's handler runs in the context that added it. */
  #keepContext(job: Job): void {
    if (this.#givesDone) return;
    new Promise<Job>(keepSettlers).then(this.#onWake);
    job.wake = resolveLatest;
    resolveLatest = rejectLatest = undefined;
  }

  protected enter(job: Job): void {
    joinLine(this.line, job);
  }

  protected leave(job: Job): void {
    leaveLine(job);
  }

  /** The waiting job whose turn is next. */
  protected first(): Job {
    return firstInLine(this.line) as Job;
  }

  /** Takes a job out of the line. */
  protected take(job = this.first()): Job {
    job.state = JobState.Started;
    this.waiting--;
    this.leave(job);
    return job;
  }

  isPaused(): boolean {
    return this.paused || (!!this.timedPause && performance.now() < this.timedPause.end);
  }

  /** Whether a job may start now, leaving the quota aside. */
  protected canStart(): boolean {
    return !this.isPaused() && this.running < this.limit;
  }

  /** Fills the free slots. Call it after any change. */
  advance(): void {
    while (this.startNext());
    if (!this.running && !this.waiting) this.onIdle?.();
  }

  /** Starts the first waiting job if it may start, and tells whether it did. */
  protected startNext(): boolean {
    const { quota } = this;
    const isReady = this.waiting > 0 && this.canStart();
    const lacksRoom = isReady && quota && !quota.fits(this.first().weight ?? 1);
    // A rate needs its timer only while nothing else holds the job back.
    quota?.watch?.(lacksRoom ? () => this.advance() : undefined);
    // A pause must not keep the process alive with no job to wait for it.
    if (this.waiting && !isReady && !this.paused) this.timedPause?.watch();
    else this.timedPause?.unwatch();
    if (!isReady || lacksRoom) return false;
    this.start(this.take());
    return true;
  }

  protected start(job: Job): void {
    this.running++;
    this.quota?.reserve(job.weight ?? 1);
    // A job that has not waited runs at once, unless it would overtake another or nest inside it.
    if (this.#starting++ && !job.wake) this.#keepContext(job);
    (job.wake ?? this.#onWake)(job);
    job.wake = undefined;
  }

  #run(job: Job): void {
    // The job's signal may be aborted already, if one of its other listeners freed this slot.
    job.subscription?.check();
    const isCalled = !job.abort;
    const task = new this.#TaskClass(this, job);
    if (job.subscription) job.task = task;
    if (job.subscription?.outers.length) this.waiterFor(task);
    const hasSignal = !this.#givesDone || job.subscription;
    const promise = task.start(hasSignal ? { signal: undefined } : undefined);
    this.#starting--;
    if (promise) linkStack(promise, job.resolve, task);
    if (this.quota?.confirm) {
      const start = this.quota.confirm(job.weight ?? 1, isCalled);
      if (job.onResult) job.start = start;
      this.advance();
    }
  }

  /** In promise style a task always ends later, even if it returns at once, so calls never nest. */
  call(job: Job, handle: unknown): unknown {
    try {
      if (job.abort) throw job.abort.reason;
      const returned = this.perform(job, handle);
      return this.#givesDone ? returned : Promise.resolve(returned);
    } catch (error) {
      if (this.#givesDone) throw error;
      return Promise.reject(error);
    }
  }

  /** Calls the user's function. `handle` is a context or `done`. */
  perform(job: Job, handle: unknown): unknown {
    return this.functionOf(job)(handle);
  }

  functionOf(job: Job): AnyFunction {
    return job.item as AnyFunction;
  }

  /** Each slot is an owner. `onEnd` says what happens when it is done. */
  waiterFor({ item: job, state }: Task<Job>): Waiter | undefined {
    if (!job.waiter && state === TaskState.Running) {
      const traits = job.drains ? ALWAYS_WAITS : WAITS_AFTER_ABORT;
      job.waiter = createOwnWaiter(job.subscription?.outers ?? [], traits, ignore);
    }
    return job.waiter;
  }

  /** A job has its outcome as soon as its task ends, so a later error can never fail it. */
  onLateError({ item: job }: Task<Job>): CallState {
    return job.abort ? CallState.Dismissed : CallState.Reported;
  }

  onEnd({ item: job, values }: Task<Job>, failed: boolean, outcome: unknown): void {
    const { waiter } = job;
    if (!failed) job.onResult?.(outcome, job.start as never);
    if (!waiter) {
      this.freeSlot(job, failed, outcome, values);
      return;
    }
    // If a call inside the task has left a function running, the caller goes on and the slot stays taken.
    if (waiter.holds > 1) {
      this.finishEarly(job, failed, outcome, values);
      this.advance();
    }
    waiter.onDone = () => this.freeSlot(job, failed, outcome, values);
    letGo(waiter);
  }

  protected finishEarly(job: Job, failed: boolean, outcome: unknown, values?: unknown[]): void {
    if (!job.drains) this.finish(job, failed, outcome, values);
  }

  /** Frees the slot of a job whose functions have all ended, and settles the job if it has not been. */
  protected freeSlot(job: Job, failed: boolean, outcome: unknown, values?: unknown[]): void {
    this.running--;
    this.quota?.release?.(job.weight ?? 1);
    this.finish(job, failed, outcome, values);
    this.advance();
  }

  /** Settles a job whose task has ended. `values` is what the task gave `done` beside an error. */
  protected finish(job: Job, failed: boolean, outcome: unknown, values?: unknown[]): void {
    job.subscription?.check();
    if (job.abort && (failed || !job.abort.wantsResult)) this.settle(job, true, job.abort.reason);
    else this.settle(job, failed, outcome, true, values);
  }

  /** Aborts a job. If it is running, its slot stays taken until its task has ended. */
  protected cancel(job: Job, abort: Abort): void {
    job.abort = abort;
    const { state } = job;
    if (state === JobState.Waiting) this.take(job);
    if (state !== JobState.Started || !abort.waits) this.settle(job, true, abort.reason);
    abortTask(job.task, abort.reason);
    this.advance();
  }

  clear(reason: unknown = namedError('AbortError', `${this.name}: cleared`)): void {
    while (this.waiting) this.drop(this.first(), reason);
    this.advance();
  }

  /** Fails a waiting job. It runs none of the user's code. Call `advance` afterwards. */
  drop(job: Job, reason: unknown): void {
    this.settle(this.take(job), true, reason);
  }

  /** Gives a job its outcome, once. With `direct`, its callback may be called on this stack. */
  protected settle(
    job: Job,
    failed: boolean,
    outcome: unknown,
    direct?: boolean,
    values?: unknown[],
  ): void {
    if (job.state === JobState.Settled) return;
    job.state = JobState.Settled;
    job.subscription?.release();
    (failed ? job.reject : job.resolve)?.(outcome);
    this.deliver?.(job, failed, outcome, direct, values);
  }

  /** Tells callbacks and listeners of a job's outcome. A limiter has neither. */
  protected deliver?(
    job: Job,
    failed: boolean,
    outcome: unknown,
    direct?: boolean,
    values?: unknown[],
  ): void;
}
