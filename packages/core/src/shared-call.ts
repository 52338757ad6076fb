import { type Abort, obey, type Subscription } from './cancel/obey.js';
import { createOwnWaiter, type MaybeSignal } from './cancel/waiter.js';
import { isHeld, passHoldsOn, type Traits, type Waiter } from './holds.js';
import { PromiseStyleTask } from './task/promise-style.js';
import { linkStack } from './task/stack-link.js';
import { abortTask, type Task } from './task/task.js';
import type { TaskContext } from './types/public.js';
import { ignore } from './values.js';

interface Caller {
  readonly promise: Promise<unknown>;
  readonly resolve: (value: unknown) => void;
  readonly reject: (error: unknown) => void;
  readonly subscription: Subscription;
  /** Set once the caller has left. It is then only here because its owner waits. */
  abort?: Abort;
}

/**
 * One task whose outcome goes to several callers. A caller whose signal aborts leaves, and fails
 * alone. The task's own signal aborts when every caller has left.
 */
export class SharedCall {
  /** The callers whose promises are pending, in the order in which they joined. */
  readonly #callers = new Set<Caller>();
  /** How many of them have not left. */
  #staying = 0;
  readonly #giveUp: () => boolean;
  #task: Task | undefined;
  /** The task holds the owners of all its callers through this. */
  #waiter: Waiter | undefined;

  /** `giveUp` is called when every caller has left. It returns false to let the task go on. */
  constructor(giveUp: () => boolean) {
    this.#giveUp = giveUp;
  }

  /** Adds a caller, none of whose `signals` has aborted yet. `onLeave` hears if one does. */
  join(signals: readonly MaybeSignal[], onLeave = ignore): Promise<unknown> {
    let settlers!: Pick<Caller, 'resolve' | 'reject'>;
    const promise = new Promise((resolve, reject) => {
      settlers = { resolve, reject };
    });
    const subscription = obey(signals, undefined, (abort) => {
      onLeave();
      if (abort.waits && this.#task) caller.abort = abort;
      else this.#settle(caller, true, abort.reason);
      if (!--this.#staying && this.#giveUp()) abortTask(this.#task, abort.reason);
    });
    const caller: Caller = { promise, ...settlers, subscription };
    if (isHeld(this.#waiter)) {
      for (const outer of subscription.outers) passHoldsOn(this.#waiter, outer);
    }
    this.#callers.add(caller);
    this.#staying++;
    return promise;
  }

  /**
   * Starts the task, unless every caller has left. Its signal has the traits of the callers'
   * waiters, and `traits` too. `onEnd` hears its outcome after the callers.
   */
  start(
    run: (context: TaskContext) => unknown,
    traits?: Traits,
    onEnd?: (failed: boolean, outcome: unknown) => void,
  ): void {
    this.#hearAborts();
    const callers = [...this.#callers];
    const last = callers.at(-1);
    if (!last) return;
    const outers = callers.flatMap(({ subscription }) => subscription.outers);
    // A caller that has an owner may join later, so the waiter must not be done from the start.
    this.#waiter = createOwnWaiter(outers, { ...traits }, ignore);
    this.#task = new PromiseStyleTask(
      {
        work: { call: (_, context) => run(context), functionOf: () => ignore },
        waiterFor: () => this.#waiter,
        onEnd: (_, failed, outcome) => {
          this.#finish(failed, outcome);
          onEnd?.(failed, outcome);
        },
      },
      undefined,
    );
    this.#task.held = this.#waiter;
    const promise = this.#task.start({ signal: undefined });
    if (promise) linkStack(promise, last.resolve, this.#task);
  }

  /** Fails every caller of a task that has not started. None becomes an unhandled rejection. */
  cancel(reason: unknown): void {
    for (const caller of this.#callers) {
      caller.promise.catch(ignore);
      this.#settle(caller, true, reason);
    }
  }

  #finish(failed: boolean, outcome: unknown): void {
    this.#hearAborts();
    for (const caller of this.#callers) {
      // One failure is one unhandled rejection at most: that of the last caller who stayed.
      if (failed && !caller.abort && --this.#staying) caller.promise.catch(ignore);
      this.#settle(caller, failed, failed && caller.abort ? caller.abort.reason : outcome);
    }
  }

  #hearAborts(): void {
    for (const { subscription } of this.#callers) subscription.check();
  }

  #settle(caller: Caller, failed: boolean, outcome: unknown): void {
    this.#callers.delete(caller);
    caller.subscription.release();
    (failed ? caller.reject : caller.resolve)(outcome);
  }
}
