import { createLine, firstInLine, joinLine, type Link, leaveLine } from '@asynclets/core';

interface Producer extends Link {
  resolve: () => void;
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
  readonly #countRoom: () => number;

  /** `countRoom` tells how many more items may wait. */
  constructor(countRoom: () => number) {
    this.#countRoom = countRoom;
  }

  /** Puts a producer in line. Resolves when it is woken. */
  add(): Promise<void> {
    return new Promise((resolve) => {
      const producer: Producer = { resolve };
      joinLine(this.#line, producer);
    });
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
