import type { AnyFunction } from '@asynclets/core';
import {
  callbackArguments,
  callGuarded,
  callSoon,
  checkFunction,
  checkLimit,
  checkOptions,
  firstInLine,
  ignore,
  invalid,
  Job,
  joinLine,
  leaveLine,
  namedError,
  Pool,
  readLimit,
} from '@asynclets/core';
import { Events } from './events.js';
import { leaveHeap, placeInHeap, type Ranked } from './heap.js';
import { Producers } from './producers.js';
import type { PushOptions, QueueOptions } from './types.js';

export const QUEUE_OPTIONS: readonly string[] = ['limit', 'concurrency', 'capacity'];
const PUSH_OPTIONS = ['priority', 'signal', 'drain'];

/** Only an item that does not simply join the end of the line has these. */
interface Entry extends Job {
  rank?: Ranked<Entry>;
  goesFirst?: boolean;
}

/** A pool with one worker for all its items, and priorities, a capacity, pausing and events. */
export class QueuePool extends Pool {
  readonly capacity: number;
  readonly events = new Events();
  paused = false;
  readonly #worker: AnyFunction;
  /** Items with a priority other than 0. The rest are in the line, which is cheaper. */
  readonly #heap: Ranked<Entry>[] = [];
  #ranks = 0;
  #isAdvancing = false;
  /** Calls of `push` that have not returned, and outcomes that are held back. */
  #holding = 0;
  #owesEmpty = false;
  #owesDrain = false;
  #idlers: (() => void)[] = [];
  #producers: Producers | undefined;

  constructor(
    name: string,
    style: Pool['style'],
    worker: unknown,
    options: unknown,
    known = QUEUE_OPTIONS,
  ) {
    checkFunction(name, 'worker', worker);
    checkOptions(name, options, '{ limit: 4 }', known);
    const settings = (options ?? {}) as QueueOptions & PushOptions;
    const { capacity = Infinity, signal } = settings;
    if (signal) invalid(name, 'signal', 'given to push', signal);
    super(name, readLimit(name, settings, 1), style);
    this.capacity = checkLimit(name, 'capacity', capacity);
    this.#worker = worker;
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
    if (options != null) this.#rank(job, options);
    this.#producers?.onPush();
    this.#holding++;
    if (this.#isFull() && !options?.signal?.aborted) {
      this.open(job);
      this.settle(job, true, namedError('QuotaExceededError', `${this.name}: full`));
    } else this.add(job, options?.signal, options?.drain);
    this.#holding--;
    return job.promise;
  }

  #rank(job: Entry, options: PushOptions): void {
    checkOptions(this.name, options, '{ priority: 1, signal }', PUSH_OPTIONS);
    const { priority = 0 } = options;
    if (typeof priority !== 'number' || Number.isNaN(priority)) {
      invalid(this.name, 'priority', 'a number', priority, 'number');
    }
    const order = ++this.#ranks * (job.goesFirst ? -1 : 1);
    if (priority) job.rank = { value: job, priority, order, place: 0 };
  }

  #isFull(): boolean {
    // During a worker, a listener or a callback, slots can be free that the line has yet to fill.
    const excess = this.waiting - this.capacity;
    return excess >= 0 && !(this.canStart() && excess < this.limit - this.running);
  }

  idle(): Promise<void> {
    return new Promise((resolve) => {
      this.#idlers.push(resolve);
      this.advance();
    });
  }

  ready(): Promise<void> {
    return new Promise((resolve) => {
      this.#producers ??= new Producers(() => this.capacity - this.waiting);
      this.#producers.add(resolve);
      this.advance();
    });
  }

  protected override enter(job: Entry): void {
    this.#owesEmpty = this.#owesDrain = true;
    if (job.rank) placeInHeap(this.#heap, job.rank, this.#heap.length);
    else joinLine(job.goesFirst ? this.line.next : this.line, job);
  }

  protected override leave(job: Entry): void {
    if (job.rank) leaveHeap(this.#heap, job.rank);
    else leaveLine(job);
  }

  protected override first(): Job {
    const top = this.#heap[0];
    const inLine = firstInLine(this.line);
    return top && (top.priority < 0 || !inLine) ? top.value : (inLine as Job);
  }

  protected override canStart(): boolean {
    return !this.paused && super.canStart();
  }

  /** A call from a worker or a listener returns at once, and the loop sees what it changed. */
  override advance(): void {
    if (this.#isAdvancing) return;
    this.#isAdvancing = true;
    while (this.#step());
    this.#isAdvancing = false;
    this.#producers?.wake();
  }

  /** Starts one item or emits one event. Tells whether there may be more to do. */
  #step(): boolean {
    const { events } = this;
    if (this.waiting) {
      if (!this.canStart()) return false;
      this.start(this.take());
      if (events.listeners.saturated.length && this.running >= this.limit) events.emit('saturated');
    } else if (this.#owesEmpty) {
      this.#owesEmpty = false;
      events.emit('empty');
    } else if (this.running || this.#holding) return false;
    else if (this.#owesDrain) {
      this.#owesDrain = false;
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

  protected override perform(job: Job, handle: unknown): unknown {
    return this.functionOf()(job.item, handle);
  }

  /** Holds an outcome back while `push` is on the stack, or behind others that are held back. */
  protected override deliver(
    job: Job,
    failed: boolean,
    outcome: unknown,
    direct?: boolean,
    values?: unknown[],
  ): void {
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
