import type { AnyFunction, MaybeSignal, Rate, Subscription, TaskClass } from '@asynclets/core';
import {
  callbackArguments,
  callGuarded,
  callSoon,
  checkFunction,
  checkOptions,
  ignore,
  invalid,
  isThenable,
  isWaiting,
  Job,
  namedError,
  obey,
  Pool,
  pauseFor,
  reasonOf,
} from '@asynclets/core';
import { Backlog, checkPriority, type Entry } from './backlog.js';
import { Events } from './events.js';
import { QUEUE_OPTIONS, readQueueOptions } from './options.js';
import { Producers } from './producers.js';
import type { PushOptions } from './types.js';

const PUSH_OPTIONS = ['priority', 'signal', 'drain'];

/** A pool with one worker for all its items, and with priorities, a capacity, events and an end. */
export class QueuePool extends Pool {
  declare quota: Rate | undefined;
  declare readonly capacity: number;
  readonly events = new Events();
  readonly backlog = new Backlog(this.line);
  readonly #worker: AnyFunction;
  readonly #signal: AbortSignal | undefined;
  /** Fails the waiting items when the queue's signal aborts. An idle queue does not have it. */
  #subscription: Subscription | undefined;
  #isClosed = false;
  #isAdvancing = false;
  /** How many calls of `push` have not returned, plus how many outcomes are held back. */
  #holding = 0;
  /** Whether an item has come since the last `empty` event, and since the last `drain` event. */
  #owesEmpty = false;
  #owesDrain = false;
  #idlers: (() => void)[] = [];
  #producers: Producers | undefined;

  constructor(
    name: string,
    Class: TaskClass,
    worker: unknown,
    options: unknown,
    known = QUEUE_OPTIONS,
  ) {
    checkFunction(name, 'worker', worker);
    const { limit, capacity, rate, signal } = readQueueOptions(name, options, known);
    super(name, limit, Class, rate);
    this.capacity = capacity;
    this.#worker = worker;
    this.#signal = signal;
  }

  /** Adds an item: behind those of the same priority, or with `goesFirst` ahead of them. */
  push(
    item: unknown,
    options: PushOptions | null | undefined,
    callback: AnyFunction | undefined,
    goesFirst: boolean,
  ): Promise<unknown> | undefined {
    const job: Entry = new Job(item, callback);
    if (goesFirst) job.goesFirst = true;
    if (options != null) {
      checkOptions(this.name, options, '{ priority: 1, signal }', PUSH_OPTIONS);
      const { priority = 0 } = options;
      this.backlog.rank(job, checkPriority(this.name, priority));
    }
    this.#producers?.onPush();
    this.#holding++;
    // An aborted signal comes before any other refusal: `add` fails the job with its reason.
    const signal = this.#signal?.aborted ? this.#signal : options?.signal;
    const refusal = !signal?.aborted && (this.#errorIfClosed() ?? this.#errorIfFull());
    if (refusal) {
      this.open(job);
      this.settle(job, true, refusal);
    } else this.add(job, signal, options?.drain);
    this.#holding--;
    return job.promise;
  }

  #errorIfClosed(): Error | undefined {
    return this.#isClosed ? namedError('InvalidStateError', `${this.name}: closed`) : undefined;
  }

  #errorIfFull(): Error | undefined {
    const excess = this.waiting - this.capacity;
    if (excess < 0) return undefined;
    // During a worker, a listener or a callback, some waiting items may be about to start.
    const starts = Math.min(this.limit - this.running, this.quota?.room() ?? Infinity);
    if (this.canStart() && excess < starts) return undefined;
    return namedError('QuotaExceededError', `${this.name}: full`);
  }

  /** A closed queue takes no pause that has no end, so that it always finishes its items. */
  pause(): void {
    this.paused = !this.#isClosed;
    this.advance();
  }

  /** An endless pause is kept apart from a timed one, because `close` ends only the first. */
  pauseFor(ms: unknown): void {
    if (ms === Infinity) this.pause();
    else pauseFor(this, ms);
  }

  close(): Promise<void> {
    this.#isClosed = true;
    this.paused = false;
    this.advance();
    return this.idle();
  }

  idle(): Promise<void> {
    return new Promise((resolve) => {
      this.#idlers.push(resolve);
      this.advance();
    });
  }

  /** It is not `async`: one more microtask before the producer resumes would let a worker in. */
  ready(): Promise<void> {
    return new Promise((resolve, reject) => {
      // Once the queue has ended, every producer is woken, to be told so.
      this.#producers ??= new Producers(() =>
        this.#isClosed || this.#signal?.aborted ? Infinity : this.capacity - this.waiting,
      );
      this.#producers.add(() => {
        if (this.#signal?.aborted) reject(reasonOf(this.#signal));
        else if (this.#isClosed) reject(this.#errorIfClosed());
        else resolve();
      });
      this.advance();
    });
  }

  /** A rate that replaces another goes on counting the starts that are in the window. */
  setRate(rate: Rate | undefined): void {
    const { quota } = this;
    quota?.watch(undefined);
    if (quota && rate) {
      quota.count = rate.count;
      quota.ms = rate.ms;
    } else this.quota = rate;
    this.advance();
  }

  remove(test: unknown): number {
    const jobs = this.#select(test);
    const reason = namedError('AbortError', `${this.name}: removed`);
    for (const job of jobs) this.drop(job, reason);
    this.advance();
    return jobs.length;
  }

  setPriority(test: unknown, priority: number): number {
    checkPriority(this.name, priority);
    const jobs = this.#select(test);
    for (const job of jobs) this.backlog.move(job, priority);
    return jobs.length;
  }

  /**
   * The waiting jobs whose items pass `test`. All are tested before any is changed, because `test`
   * may throw. It may also use the queue, and so start or end any of these jobs.
   */
  #select(test: unknown): Job[] {
    checkFunction(this.name, 'test', test);
    const passes = (job: Job): unknown => {
      const answer = isWaiting(job) && test(job.item);
      // A promise is truthy, so an async test would select every item.
      if (isThenable(answer)) invalid(this.name, 'the result of test', 'a boolean', answer);
      return answer;
    };
    return this.backlog.list().filter(passes).filter(isWaiting);
  }

  /** The user asked for this failure, so it is no unhandled rejection. */
  override drop(job: Job, reason: unknown): void {
    job.promise?.catch(ignore);
    super.drop(job, reason);
  }

  protected override subscribe(job: Job, signals: MaybeSignal[], drain?: boolean): Subscription {
    return super.subscribe(job, [...signals, this.#signal], drain);
  }

  /** To keep a backlog small, a job subscribes to the queue's signal only when it starts. */
  protected obeyQueueSignal(job: Job): void {
    if (this.#signal && !job.subscription) this.subscribe(job, []);
  }

  protected override enter(job: Job): void {
    this.#owesEmpty = this.#owesDrain = true;
    if (this.#signal) {
      this.#subscription ??= obey([this.#signal], false, ({ reason }) => this.clear(reason));
    }
    this.backlog.enter(job);
  }

  protected override leave(job: Job): void {
    this.backlog.leave(job);
  }

  protected override first(): Job {
    return this.backlog.first();
  }

  protected override start(job: Job): void {
    this.obeyQueueSignal(job);
    super.start(job);
  }

  /** A call from a worker or a listener returns at once: the running loop sees what it changed. */
  override advance(): void {
    if (this.#isAdvancing) return;
    this.#isAdvancing = true;
    while (this.#step());
    this.#isAdvancing = false;
    this.#producers?.onChange();
  }

  /** Starts one item or emits one event. Tells whether there may be more to do. */
  #step(): boolean {
    const { events } = this;
    // Another listener of the queue's signal may have brought us here, before ours was called.
    this.#subscription?.check();
    if (this.startNext()) {
      if (events.listeners.saturated.length && this.running >= this.limit) events.emit('saturated');
    } else if (this.waiting) return false;
    else if (this.#owesEmpty) {
      this.#owesEmpty = false;
      events.emit('empty');
    } else if (this.running || this.#holding) return false;
    else if (this.#owesDrain) {
      this.#owesDrain = false;
      this.#subscription?.release();
      this.#subscription = undefined;
      events.emit('drain');
    } else {
      for (const resolve of this.#idlers.splice(0)) resolve();
      return false;
    }
    return true;
  }

  override functionOf(): AnyFunction {
    return this.#worker;
  }

  argumentsBeforeDone(): number {
    return 1;
  }

  override perform(job: Job, handle: unknown): unknown {
    return this.functionOf()(job.item, handle);
  }

  /** A callback must not run before its `push` has returned, nor overtake one that is held back. */
  protected override deliver(
    job: Job,
    failed: boolean,
    outcome: unknown,
    direct?: boolean,
    values?: unknown[],
  ): void {
    // What the queue's signal ends is no unhandled rejection.
    if (failed && this.#signal?.aborted) job.promise?.catch(ignore);
    if (direct && !this.#holding) this.tell(job, failed, outcome, values);
    else this.#tellLater(job, failed, outcome, values);
  }

  #tellLater(job: Job, failed: boolean, outcome: unknown, values: unknown[] | undefined): void {
    this.#holding++;
    callSoon(() => {
      this.tell(job, failed, outcome, values);
      this.#holding--;
      this.advance();
    });
  }

  /** Gives an outcome to the item's callback, and a failure to the listeners too. */
  protected tell(job: Job, failed: boolean, outcome: unknown, values?: unknown[]): void {
    const { callback } = job;
    if (!failed) {
      if (callback) callGuarded(callback, null, outcome);
      return;
    }
    if (callback) callGuarded(callback, ...callbackArguments(this.name, true, outcome, values));
    if (this.events.listeners.error.length) {
      job.promise?.catch(ignore);
      this.events.emit('error', outcome, job.item);
    }
  }
}
