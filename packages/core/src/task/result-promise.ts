/**
 * The promise that a call returns. Tasks are linked to a second promise in front of it, which
 * settles with no value. So a task that never ends cannot keep the call's result alive.
 */
export class ResultPromise {
  declare readonly promise: Promise<unknown>;
  /** Resolves the promise in front. Stack traces are linked to this, and only `settle` calls it. */
  declare release: () => void;
  #failed = false;
  #outcome: unknown;

  constructor() {
    this.promise = new Promise<void>((resolve) => {
      this.release = resolve;
    }).then(() => {
      if (this.#failed) throw this.#outcome;
      return this.#outcome;
    });
  }

  settle(failed: boolean, outcome: unknown): void {
    this.#failed = failed;
    this.#outcome = outcome;
    this.release();
  }
}
