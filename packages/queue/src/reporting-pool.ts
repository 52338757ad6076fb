import type { Job } from '@asynclets/core';
import { callbackArguments, callGuarded, callSoon, ignore, Pool } from '@asynclets/core';
import type { Entry } from './backlog.js';
import { Events } from './events.js';

/** The part of a queue that reports: outcomes to callbacks, events to listeners, and being idle. */
export class ReportingPool extends Pool {
  readonly events = new Events();
  /** How many calls of `push` have not returned, plus how many outcomes are held back. */
  protected holding = 0;
  #isAdvancing = false;
  /** Whether an item has come since the last `empty` event, and since the last `drain` event. */
  #owesEmpty = false;
  #owesDrain = false;
  #idlers: (() => void)[] = [];

  idle(): Promise<void> {
    return new Promise((resolve) => {
      this.#idlers.push(resolve);
      this.advance();
    });
  }

  /** Hears that an item has joined the queue. */
  protected onEnter(): void {
    this.#owesEmpty = this.#owesDrain = true;
  }

  /** Hears that the last item has finished, just before the listeners do. */
  protected onDrain?(): void;

  /** Hears that `advance` has done all that it can. */
  protected onAdvanced?(): void;

  /** A call from a worker or a listener returns at once: the running loop sees what it changed. */
  override advance(): void {
    if (this.#isAdvancing) return;
    this.#isAdvancing = true;
    while (this.#step());
    this.#isAdvancing = false;
    this.onAdvanced?.();
  }

  /** Starts one item or emits one event. Tells whether there may be more to do. */
  #step(): boolean {
    const { events } = this;
    if (this.startNext()) {
      if (events.listeners.saturated.length && this.running >= this.limit) events.emit('saturated');
    } else if (this.waiting) return false;
    else if (this.#owesEmpty) {
      this.#owesEmpty = false;
      events.emit('empty');
    } else if (this.running || this.holding) return false;
    else if (this.#owesDrain) {
      this.#owesDrain = false;
      this.onDrain?.();
      events.emit('drain');
    } else {
      for (const resolve of this.#idlers.splice(0)) resolve();
      return false;
    }
    return true;
  }

  /** A callback must not run before its `push` has returned, nor overtake one that is held back. */
  protected override deliver(
    job: Job,
    failed: boolean,
    outcome: unknown,
    direct?: boolean,
    values?: unknown[],
  ): void {
    if (direct && !this.holding) this.tell(job, failed, outcome, values);
    else this.#tellLater(job, failed, outcome, values);
  }

  #tellLater(job: Job, failed: boolean, outcome: unknown, values: unknown[] | undefined): void {
    this.holding++;
    callSoon(() => {
      this.tell(job, failed, outcome, values);
      this.holding--;
      this.advance();
    });
  }

  /** Gives an outcome to the item's callback, and a failure to the listeners too. */
  protected tell(job: Entry, failed: boolean, outcome: unknown, values?: unknown[]): void {
    const { callback } = job;
    if (!failed) {
      if (callback) callGuarded(callback, null, outcome);
      return;
    }
    if (callback) callGuarded(callback, ...callbackArguments(this.name, true, outcome, values));
    if (this.events.listeners.error.length && !job.isQuiet) {
      job.promise?.catch(ignore);
      this.events.emitError(outcome, job.item);
    }
  }
}
