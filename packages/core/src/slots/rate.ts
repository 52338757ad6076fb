import { startTimer } from '../single/timer.js';
import { createLine, firstInLine, joinLine, type Line, type Link, leaveLine } from './line.js';
import type { Quota } from './quota.js';

/** One call of a task, and what it counts as. */
export interface Start extends Link {
  time: number;
  weight: number;
}

/** Allows at most `count` starts in any span of `ms`. It has a timer only while jobs wait for it. */
export class Rate implements Quota {
  declare count: number;
  /** After a change, call `watch(undefined)`, because the timer is set for the old window. */
  declare ms: number;
  /** The starts that are still in the window, oldest first. */
  readonly #starts: Line<Start> = createLine();
  /** The weight of those starts. */
  #used = 0;
  /** The weight of the jobs that have their turn but have not been called. */
  #reserved = 0;
  #stopTimer: (() => void) | undefined;

  constructor(count: number, ms: number) {
    this.count = count;
    this.ms = ms;
  }

  /** How much more weight may start now. */
  room(): number {
    const now = performance.now();
    let oldest = firstInLine(this.#starts);
    while (oldest && oldest.time + this.ms <= now) {
      leaveLine(oldest);
      this.#used -= oldest.weight;
      oldest = firstInLine(this.#starts);
    }
    return this.count - this.#used - this.#reserved;
  }

  fits(weight: number): boolean {
    return weight <= this.room();
  }

  reserve(weight: number): void {
    this.#reserved += weight;
  }

  /**
   * Turns a reservation into a start, or gives it back if the task was not called. A start is timed
   * after the call, so that the limit holds wherever in that call the task reads the clock.
   */
  confirm(weight: number, wasCalled: boolean): Start | undefined {
    // A job that got its turn before its queue had this rate has no reservation.
    this.#reserved = Math.max(0, this.#reserved - weight);
    if (!wasCalled) return undefined;
    const start: Start = { time: performance.now(), weight };
    joinLine(this.#starts, start);
    this.#used += weight;
    return start;
  }

  /** Changes what a start counts as, for the rest of its window. */
  reweigh(start: Start, weight: number): void {
    // A start that has left the window is no longer in the line.
    if (start.next) this.#used += weight - start.weight;
    start.weight = weight;
  }

  /** Calls `onRoom` when the oldest start has left the window. Without `onRoom`, clears the timer. */
  watch(onRoom: (() => void) | undefined): void {
    const oldest = firstInLine(this.#starts);
    if (onRoom && oldest) {
      // A timer can fire early, so `onRoom` must check for room again.
      const left = Math.max(0, Math.ceil(oldest.time + this.ms - performance.now()));
      this.#stopTimer ??= startTimer(left, () => {
        this.#stopTimer = undefined;
        onRoom();
      });
    } else {
      this.#stopTimer?.();
      this.#stopTimer = undefined;
    }
  }
}
