import { isThenable, linkTrail } from '@asynclets/core';

/**
 * Lets a task's error name the function that is waiting for its result. A stream has no single
 * promise that all tasks lead to, so each task is linked to the read that waits for it.
 */
export class Trails {
  /** The tasks that are running and are not linked yet, by position. */
  readonly #unlinked = new Map<number, Promise<unknown>>();

  /**
   * Gives a promise for the run to follow in place of `returned`. V8 traces the stack only through
   * a promise that has exactly one handler.
   */
  add(position: number, returned: unknown): unknown {
    if (!isThenable(returned)) return returned;
    return new Promise((resolve, reject) => {
      const trail = Promise.resolve(returned).then((value) => resolve(value), reject);
      this.#unlinked.set(position, trail);
    });
  }

  delete(position: number): void {
    this.#unlinked.delete(position);
  }

  /**
   * Links the task at `position`, or every task if there is no `position`, to the read that
   * `resolve` answers.
   */
  link(resolve: (value: never) => void, position?: number): void {
    for (const each of position === undefined ? this.#unlinked.keys() : [position]) {
      const trail = this.#unlinked.get(each);
      if (trail) linkTrail(trail, resolve);
      this.#unlinked.delete(each);
    }
  }
}
