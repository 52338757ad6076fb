import { createLine, firstInLine, joinLine, type Link, leaveLine } from '@asynclets/core';

interface Producer extends Link {
  onWake: () => void;
}

/**
 * The callers of `ready()`. One is woken for each free place, and that place is kept from the
 * others until the next turn of the event loop.
 */
export class Producers {
  readonly #line = createLine<Producer>();
  /** How many places are kept for producers that have been woken. */
  #reserved = 0;
  /** The timer that frees those places again. */
  #lapse: ReturnType<typeof setTimeout> | undefined;
  /** How many changes there have been. Only the latest one wakes producers. */
  #changes = 0;
  readonly #countRoom: () => number;

  /** `countRoom` tells how many more items may wait. */
  constructor(countRoom: () => number) {
    this.#countRoom = countRoom;
  }

  add(onWake: () => void): void {
    const producer: Producer = { onWake };
    joinLine(this.#line, producer);
  }

  /** Any push uses up one of the places that are kept. */
  onPush(): void {
    if (this.#reserved) this.#reserved--;
  }

  /**
   * Hears that the queue has changed. A worker that got a slot is called a microtask later, and may
   * push. So the room is counted a microtask after the latest change, when all of them have been.
   */
  onChange(): void {
    if (!firstInLine(this.#line)) return;
    const change = ++this.#changes;
    Promise.resolve().then(() => change === this.#changes && this.#wake());
  }

  #wake(): void {
    let producer = firstInLine(this.#line);
    while (producer && this.#reserved < this.#countRoom()) {
      this.#reserved++;
      leaveLine(producer);
      producer.onWake();
      producer = firstInLine(this.#line);
    }
    // A producer that is woken may never push, and the others must not wait for it for ever.
    if (producer && this.#reserved) {
      this.#lapse ??= setTimeout(() => {
        this.#reserved = 0;
        this.#lapse = undefined;
        this.#wake();
      });
    } else if (this.#lapse !== undefined) {
      clearTimeout(this.#lapse);
      this.#lapse = undefined;
    }
  }
}
