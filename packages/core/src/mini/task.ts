// One call of a user's function. Its context is a proxy, so that its costly signal is made only if it
// is read or aborted.
import type { Waiter } from '../holds.js';
import { ORIGIN, type Origin, type TaskSignal, WAITER } from '../marks.js';
import type { AnyFunction } from './checks.js';
import { abort } from './signals.js';

/** The keys of a context. The value of `signal` is ignored. */
export type Fields = Record<PropertyKey, unknown>;

/** A task is also the handler of its context's proxy. */
export interface Task extends Origin, ProxyHandler<Fields> {
  /** What the task's signal hands down. */
  waiter: Waiter | undefined;
  controller?: AbortController;
}

const controllerOf = (task: Task): AbortController => {
  task.controller ??= new AbortController();
  (task.controller.signal as TaskSignal)[WAITER] = task.waiter;
  return task.controller;
};

/** The trap of a context's proxy for reading a property. */
export function readContext(this: Task, fields: Fields, key: PropertyKey): unknown {
  if (key === 'signal') return controllerOf(this).signal;
  return key === ORIGIN ? this : fields[key];
}

export const createTask = (fn: AnyFunction, waiter: Waiter | undefined): Task => ({
  fn,
  waiter,
  get: readContext,
});

export const contextOf = (task: Task, fields: Fields): Fields => new Proxy(fields, task);

export const abortTask = (task: Task, reason: unknown): void => abort(controllerOf(task), reason);
