import type { TaskContext } from '@asynclets/core';

/** The options of `scope`. */
export interface ScopeOptions {
  /** Aborts the body and every task. The scope waits for them, and fails with `signal.reason`. */
  signal?: AbortSignal | undefined;
}

/** What the body of a `scope` gets. Its functions need no `this`. */
export interface Scope {
  /** Aborts when the scope fails or is aborted, and also when its work is done. */
  readonly signal: AbortSignal;
  /**
   * Starts a task that the scope waits for, and gives its promise, which may be ignored. If the task
   * fails, so does the scope. It throws if the scope's work is already done.
   */
  spawn<R>(this: void, task: (context: TaskContext) => R): Promise<Awaited<R>>;
  /**
   * Starts a task that is aborted when the body and the spawned tasks have finished, and is then
   * waited for. If it fails with anything but that cancellation, so does the scope.
   */
  background(this: void, task: (context: TaskContext) => unknown): void;
}
