import type { ResultPromise } from '../task/result-promise.js';
import { linkStack } from '../task/stack-link.js';
import type { Task } from '../task/task.js';

/** `Promise.all` refuses very long lists, so promises are linked in groups of at most this many. */
const LARGEST_GROUP = 1024;

/**
 * Waits for the promises of a run's tasks, in a way that lets their errors name the caller.
 *
 * Linking each task to the call's promise would cost more than the task. So the tasks that start
 * together share one link. Under a limit each slot has a lane, which is a loop that is linked once
 * and then awaits one task after another.
 */
export class Lanes {
  /** What has started since the last `link`. */
  readonly #unlinked: Promise<void>[] = [];
  /** A lane's task has just ended, so the lane can take the task that starts in its place. */
  #isLaneFree = false;
  #nextTask: Task | undefined;
  #nextPromise: Promise<unknown> | undefined;

  follow(task: Task, promise: Promise<unknown>, isLimited: boolean): void {
    if (this.#isLaneFree) {
      // The free lane takes the last task to start, so that the promises are awaited in order.
      if (this.#nextTask) this.#unlinked.push(this.#runLane(this.#nextTask, this.#nextPromise));
      this.#nextTask = task;
      this.#nextPromise = promise;
    } else this.#unlinked.push(isLimited ? this.#runLane(task, promise) : task.follow(promise));
  }

  /** Call this after starting tasks. */
  link(result: ResultPromise): void {
    while (this.#unlinked.length) {
      const group = this.#unlinked.splice(-LARGEST_GROUP);
      linkStack(
        group.length > 1 ? Promise.all(group) : (group[0] as Promise<void>),
        result.release,
      );
    }
  }

  async #runLane(task: Task | undefined, promise: Promise<unknown> | undefined): Promise<void> {
    while (task) {
      let failed = false;
      let outcome: unknown;
      try {
        outcome = await promise;
      } catch (error) {
        failed = true;
        outcome = error;
      }
      this.#isLaneFree = true;
      if (failed) task.onRejected(outcome);
      else task.onFulfilled(outcome);
      this.#isLaneFree = false;
      task = this.#nextTask;
      promise = this.#nextPromise;
      this.#nextTask = this.#nextPromise = undefined;
    }
  }
}
