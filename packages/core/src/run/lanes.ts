import { linkTrail, type Pledge } from '../task/pledge.js';
import { followTask, type Task } from '../task/task.js';

/** `Promise.all` refuses very long lists, so trails are linked in groups of at most this many. */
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
  readonly #trails: Promise<void>[] = [];
  /** A lane's task has just ended, so the lane can take the task that starts in its place. */
  #isLaneFree = false;
  #nextTask: Task | undefined;
  #nextPromise: Promise<unknown> | undefined;

  follow(task: Task, promise: Promise<unknown>, isLimited: boolean): void {
    if (this.#isLaneFree) {
      // The free lane takes the last task to start, so that the promises are awaited in order.
      if (this.#nextTask) this.#trails.push(this.#runLane(this.#nextTask, this.#nextPromise));
      this.#nextTask = task;
      this.#nextPromise = promise;
    } else this.#trails.push(isLimited ? this.#runLane(task, promise) : followTask(task, promise));
  }

  /** Links a promise that is not a task's too, such as a read from the source. */
  add(trail: Promise<void>): void {
    this.#trails.push(trail);
  }

  /** Call this after starting tasks. */
  link(pledge: Pledge): void {
    while (this.#trails.length) {
      const group = this.#trails.splice(-LARGEST_GROUP);
      linkTrail(
        group.length > 1 ? Promise.all(group) : (group[0] as Promise<void>),
        pledge.release,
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
