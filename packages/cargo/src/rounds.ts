import { createLine, joinLine, type Link, leaveLine } from '@asynclets/core';

/** The items that arrived under one timer. When it ends, those still waiting are overdue. */
export interface Round extends Link {
  unsettled: number;
  stopTimer: () => void;
  /** Resolves when this round and all earlier ones have finished. Only `flush` asks for it. */
  finished?: Promise<void>;
  resolve?: (earlier: Promise<void>) => void;
}

/** The rounds that have unsettled items, oldest first. Each operation takes constant time. */
export class Rounds {
  readonly #line = createLine<Round>();

  open(stopTimer: () => void): Round {
    const round: Round = { unsettled: 0, stopTimer };
    joinLine(this.#line, round);
    return round;
  }

  /** Hears that one item of `round` has its outcome. */
  onSettled(round: Round): void {
    if (--round.unsettled) return;
    // Whoever waits for this round must still wait for the earlier ones.
    round.resolve?.(this.finishedBefore(round));
    leaveLine(round);
  }

  /** Resolves when the rounds before `next` have finished. By default those are all the rounds. */
  finishedBefore(next: Link = this.#line): Promise<void> {
    if (next.previous === this.#line) return Promise.resolve();
    const round = next.previous as Round;
    round.finished ??= new Promise((resolve) => {
      round.resolve = resolve;
    });
    return round.finished;
  }
}
