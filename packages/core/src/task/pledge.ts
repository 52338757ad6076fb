// When a task throws after an `await`, V8 adds to the stack the functions that are waiting for it.
// It finds them by walking from each pending promise to its only handler, and it can walk through
// `await`, `then`, `Promise.all` and a handler that is another promise's resolve function.
import { ignore } from '../values.js';
import type { Task } from './task.js';

/** A promise that is resolved with this stays pending, and nothing holds on to it. */
// biome-ignore lint/suspicious/noThenProperty: it is a thenable on purpose
export const NEVER = { then: ignore };

const stayPending = (): unknown => NEVER;

/** Lets V8 walk from `trail` to the promise of `resolve`, which is never called. */
export function linkTrail(trail: Promise<unknown>, resolve: (value: never) => void): void {
  trail.then(stayPending).then(resolve as () => void);
}

/** `followTask` and `linkTrail` in one, for an owner that has a promise for each task. */
export function followAndLink<Item>(
  task: Task<Item>,
  promise: Promise<unknown>,
  resolve: ((value: never) => void) | undefined,
): void {
  const onFulfilled = (value: unknown): unknown => {
    task.onFulfilled(value);
    return resolve && NEVER;
  };
  const onRejected = (error: unknown): unknown => {
    task.onRejected(error);
    return resolve && NEVER;
  };
  promise.then(onFulfilled, onRejected).then(resolve as () => void);
}

/**
 * The promise that a call returns. Tasks are linked to a second promise in front of it, which
 * settles with no value. So a task that never ends cannot keep the call's result alive.
 */
export class Pledge {
  readonly promise: Promise<unknown>;
  /** Resolves the promise in front. Trails are linked to this, and only `settle` calls it. */
  release!: () => void;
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
