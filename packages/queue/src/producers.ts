import { createLine, firstInLine, joinLine, type Link, leaveLine } from '@asynclets/core';

interface Producer extends Link {
  resolve: () => void;
}

/** The callers of `ready()`. Each is woken for one free place, which is kept for it for a turn. */
export class Producers {
  readonly #line = createLine<Producer>();
  /** Places kept for producers that have been woken, and the timer that gives up on them. */
  #reserved = 0;
  #lapse: ReturnType<typeof setTimeout> | undefined;
  readonly #countRoom: () => number;

  /** `countRoom` tells how many more items may wait. */
  constructor(countRoom: () => number) {
    this.#countRoom = countRoom;
  }

  add(resolve: () => void): void {
    const producer: Producer = { resolve };
    joinLine(this.#line, producer);
  }

  /** Any push uses up one of the places that are kept. */
  onPush(): void {
    if (this.#reserved) this.#reserved--;
  }

  wake(): void {
    let producer = firstInLine(this.#line);
    while (producer && this.#reserved < this.#countRoom()) {
      this.#reserved++;
      leaveLine(producer);
      producer.resolve();
      producer = firstInLine(this.#line);
    }
    // A producer that is woken may never push, and the others must not wait for it for ever.
    if (producer && this.#reserved) {
      this.#lapse ??= setTimeout(() => {
        this.#reserved = 0;
        this.#lapse = undefined;
        this.wake();
      });
    } else if (this.#lapse !== undefined) {
      clearTimeout(this.#lapse);
      this.#lapse = undefined;
    }
  }
}
