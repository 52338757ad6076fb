import type { AnyFunction, MaybeSignal, Rate, Subscription, TaskClass } from '@asynclets/core';
import {
  checkFunction,
  checkOptions,
  ignore,
  Job,
  namedError,
  obey,
  pauseFor,
  reasonOf,
} from '@asynclets/core';
import { Backlog, checkPriority, type Entry } from './backlog.js';
import { QUEUE_OPTIONS, readQueueOptions } from './options.js';
import { Producers } from './producers.js';
import { ReportingPool } from './reporting-pool.js';
import type { PushOptions } from './types.js';

const PUSH_OPTIONS = ['priority', 'signal', 'drain'];

/** A pool with one worker for all its items. It decides which items get in, and when no more do. */
export class QueuePool extends ReportingPool {
  declare quota: Rate | undefined;
  declare readonly capacity: number;
  readonly backlog = new Backlog(this.line);
  readonly #worker: AnyFunction;
  readonly #signal: AbortSignal | undefined;
  /** Fails the waiting items when the queue's signal aborts. An idle queue does not have it. */
  #subscription: Subscription | undefined;
  #isClosed = false;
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
    this.holding++;
    // An aborted signal comes before any other refusal: `add` fails the job with its reason.
    const signal = this.#signal?.aborted ? this.#signal : options?.signal;
    const refusal = !signal?.aborted && (this.#errorIfClosed() ?? this.#errorIfFull());
    // The listener would hear of the refusal and push again, for ever.
    if ((refusal || signal?.aborted) && this.events.isHandling(item)) job.isQuiet = true;
    if (refusal) {
      this.open(job);
      this.settle(job, true, refusal);
    } else this.add(job, signal, options?.drain);
    this.holding--;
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
    this.onEnter();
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

  protected override startNext(): boolean {
    // Another listener of the queue's signal may have brought us here, before ours was called.
    this.#subscription?.check();
    return super.startNext();
  }

  protected override onDrain(): void {
    this.#subscription?.release();
    this.#subscription = undefined;
  }

  protected override onAdvanced(): void {
    this.#producers?.onChange();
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

  protected override deliver(
    job: Job,
    failed: boolean,
    outcome: unknown,
    direct?: boolean,
    values?: unknown[],
  ): void {
    // What the queue's signal ends is no unhandled rejection.
    if (failed && this.#signal?.aborted) job.promise?.catch(ignore);
    super.deliver(job, failed, outcome, direct, values);
  }
}
