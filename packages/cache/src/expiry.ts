import { type Deadline, Deadlines } from './deadlines.js';

/** A busy cache must not wake the process for each entry. */
const SHORTEST_WAIT = 1000;
/** One day. `setTimeout` cannot wait for 25 days, and waking early only costs another timer. */
const LONGEST_WAIT = 86_400_000;

/** Reports the items whose time is up: when `check` is called, or else from a timer. */
export class Expiry<T> {
  readonly #deadlines = new Deadlines<T>();
  readonly #now: () => number;
  readonly #onExpired: (item: T) => void;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** By `performance.now()`, which keeps pace with timers even when the cache's clock jumps. */
  #timerDue = Infinity;

  /** `onExpired` must remove the item's deadline. */
  constructor(now: () => number, onExpired: (item: T) => void) {
    this.#now = now;
    this.#onExpired = onExpired;
  }

  add(item: T, ttl: number): Deadline<T> {
    const now = this.#now();
    const deadline = this.#deadlines.add(item, now + ttl);
    this.#planSweep(now);
    return deadline;
  }

  remove(deadline: Deadline<T>): void {
    this.#deadlines.remove(deadline);
    if (!this.#deadlines.first) this.#cancelSweep();
  }

  clear(): void {
    this.#deadlines.clear();
    this.#cancelSweep();
  }

  check(): void {
    let first = this.#deadlines.first;
    if (!first) return;
    const now = this.#now();
    for (; first && first.time <= now; first = this.#deadlines.first) this.#onExpired(first.item);
  }

  /**
   * Sets the timer that frees the entries of a cache that nobody calls. Without `WeakRef` the timer
   * would keep a dropped cache alive, so there is none, and the next call frees them.
   */
  #planSweep(now: number): void {
    const { first } = this.#deadlines;
    if (!first || typeof WeakRef !== 'function') return;
    const wait = Math.min(Math.max(first.time - now, SHORTEST_WAIT), LONGEST_WAIT);
    const due = performance.now() + wait;
    if (this.#timerDue <= due) return;
    clearTimeout(this.#timer);
    this.#timerDue = due;
    this.#timer = setTimeout(Expiry.#sweep<T>, Math.ceil(wait), new WeakRef(this));
    (this.#timer as { unref?(): void }).unref?.();
  }

  #cancelSweep(): void {
    clearTimeout(this.#timer);
    this.#timerDue = Infinity;
  }

  static #sweep<T>(reference: WeakRef<Expiry<T>>): void {
    const expiry = reference.deref();
    if (!expiry) return;
    expiry.#timerDue = Infinity;
    try {
      expiry.check();
      expiry.#planSweep(expiry.#now());
    } catch {
      // The user's clock has failed. A timer has no caller to tell, so the next call reports it.
    }
  }
}
