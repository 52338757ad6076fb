import type {
  Abort,
  Forward,
  MaybeSignal,
  Owner,
  Standing,
  Subscription,
  TaskContext,
  Waiter,
  Work,
} from '@asynclets/core';
import { chooseWaiter, followAndLink, ignore, obey, Task } from '@asynclets/core';

interface Caller {
  readonly promise: Promise<unknown>;
  readonly resolve: (value: unknown) => void;
  readonly reject: (error: unknown) => void;
  readonly signals: readonly MaybeSignal[];
  readonly subscription: Subscription;
  readonly forward: Forward;
  /** Set once the caller has left. It is then only here because its owner waits. */
  abort?: Abort;
}

type Job = (context: TaskContext) => unknown;

const CALL_JOB: Work<Job> = { call: (job, context) => job(context), functionOf: () => ignore };

/**
 * One task whose outcome goes to several callers. A caller whose signal aborts leaves, and fails
 * alone. The task's own signal aborts when every caller has left.
 */
export class SharedCall implements Owner<Job> {
  readonly name: string;
  readonly style = 'promise';
  readonly work = CALL_JOB;

  /** The callers whose promises are pending, in the order in which they joined. */
  readonly #callers = new Set<Caller>();
  /** How many of them have not left. */
  #staying = 0;
  readonly #giveUp: () => boolean;
  #task: Task<Job> | undefined;
  #waiter: Waiter | undefined;
  #onOutcome: (failed: boolean, outcome: unknown) => void = ignore;

  /** `giveUp` is called when every caller has left. It returns false to let the task go on. */
  constructor(name: string, giveUp: () => boolean) {
    this.name = name;
    this.#giveUp = giveUp;
  }

  /** Adds a caller, none of whose `signals` has aborted yet. `forward` holds its arguments. */
  join(signals: readonly MaybeSignal[], forward: Forward): Promise<unknown> {
    let settlers!: Pick<Caller, 'resolve' | 'reject'>;
    const promise = new Promise((resolve, reject) => {
      settlers = { resolve, reject };
    });
    const subscription = obey(signals, undefined, (abort) => this.#leave(caller, abort));
    const caller: Caller = { promise, ...settlers, signals, subscription, forward };
    this.#callers.add(caller);
    this.#staying++;
    return promise;
  }

  /** A promise of the task's outcome, for one observer that does not count as a caller. */
  watch(): Promise<unknown> {
    const promise = new Promise((resolve, reject) => {
      this.#onOutcome = (failed, outcome) => (failed ? reject : resolve)(outcome);
    });
    promise.catch(ignore);
    return promise;
  }

  /**
   * Starts the task, unless every caller has left. `run` gets the last caller's `forward`. The
   * task's signal names a caller's waiter, or `fallback` if no caller has one.
   */
  start(run: (forward: Forward, context: TaskContext) => unknown, fallback?: Waiter): void {
    this.#hearAborts();
    const callers = [...this.#callers];
    const last = callers.at(-1);
    if (!last) {
      this.#onOutcome(false, undefined);
      return;
    }
    const signals = callers.flatMap((caller) => caller.signals);
    this.#waiter = chooseWaiter(signals, undefined) ?? fallback;
    this.#task = new Task<Job>(this, (context) => run(last.forward, context));
    const promise = this.#task.start({ signal: undefined });
    if (promise) followAndLink(this.#task, promise, last.resolve);
  }

  /** Fails every caller of a task that has not started. None becomes an unhandled rejection. */
  cancel(reason: unknown): void {
    for (const caller of this.#callers) {
      caller.promise.catch(ignore);
      this.#settle(caller, true, reason);
    }
  }

  onEnd(_task: Task<Job>, failed: boolean, outcome: unknown): void {
    this.#hearAborts();
    for (const caller of this.#callers) {
      // One failure is one unhandled rejection at most: that of the last caller who stayed.
      if (failed && !caller.abort && --this.#staying) caller.promise.catch(ignore);
      this.#settle(caller, failed, failed && caller.abort ? caller.abort.reason : outcome);
    }
    this.#onOutcome(failed, outcome);
  }

  waiterFor(): Waiter | undefined {
    return this.#waiter;
  }

  /** A task in promise style has no way to fail after it has ended. */
  standing(): Standing {
    return 'ended early';
  }

  #hearAborts(): void {
    for (const { subscription } of this.#callers) subscription.check();
  }

  #leave(caller: Caller, abort: Abort): void {
    if (abort.waits && this.#task) caller.abort = abort;
    else this.#settle(caller, true, abort.reason);
    if (!--this.#staying && this.#giveUp()) this.#task?.abort(abort.reason);
  }

  #settle(caller: Caller, failed: boolean, outcome: unknown): void {
    this.#callers.delete(caller);
    caller.subscription.release();
    (failed ? caller.reject : caller.resolve)(outcome);
  }
}
