import { abort } from '../cancel/abort.js';
import { letGo, type Waiter } from '../holds.js';
import { ORIGIN, type Origin, type TaskSignal, WAITER } from '../marks.js';
import type { Key } from '../types/public.js';
import type { Style } from '../types/signatures.js';
import type { ContextFields } from './context.js';
import type { Work } from './work.js';

export enum TaskState {
  Running,
  Returned,
  Threw,
  CalledDone,
}

/** How far a call has got. One that ended early is dismissed once its callback has returned. */
export enum CallState {
  Open,
  Ending,
  Reported,
  Dismissed,
}

/** Whoever starts tasks: a run, a single call, a pool, a shared call or a thunk. */
export interface Owner<Item = unknown> {
  /** The public function's name, for warnings. */
  readonly name?: string;
  readonly work: Work<Item>;
  /** The functions that have been warned of for not calling `done`. Their tasks keep this up. */
  warnedOf?: Set<unknown>;
  /** Hears the task's first ending, and only that. */
  onEnd(task: Task<Item>, failed: boolean, outcome: unknown): void;
  /** The waiter that this task's signal hands down. */
  waiterFor?(task: Task<Item>): Waiter | undefined;
  /** Hears that a running task has read its signal. */
  onSignal?(task: Task<Item>): void;
  /**
   * Hears an error from a task with a `done` that has ended already. A call that is open fails with
   * it. Returns the state that the call was in.
   */
  onLateError?(task: Task<Item>, error: unknown): CallState;
}

/** The class of a style's tasks. An owner that is given one brings no other style into a bundle. */
export interface TaskClass {
  new <Item>(owner: Owner<Item>, item: Item, index?: number, key?: Key): Task<Item>;
  readonly style: Style;
}

/**
 * One call of a user's function. This is what the styles share: the first ending counts, and the
 * signal is made when it is first read. For that, a task is the handler of its context's proxy.
 */
export abstract class Task<Item = unknown> implements ProxyHandler<ContextFields> {
  declare readonly owner: Owner<Item>;
  declare readonly item: Item;
  declare readonly index: number;
  declare readonly key: Key;
  declare state: TaskState;
  // Few tasks need the other fields, so they are added only then.
  /** The values that `done` was given, unless the task succeeded with exactly one. */
  declare values?: unknown[];
  declare controller?: AbortController;
  /** The waiter that the task holds until it ends. */
  declare held?: Waiter | undefined;
  declare private origin?: Origin;

  constructor(owner: Owner<Item>, item: Item, index = 0, key: Key = index) {
    this.owner = owner;
    this.item = item;
    this.index = index;
    this.key = key;
    this.state = TaskState.Running;
  }

  /**
   * Calls the user's function. `fields` become its context, and without them it gets a bare `done`.
   * If this returns a promise, its outcome must reach `onFulfilled` or `onRejected`.
   */
  abstract start(fields: ContextFields | undefined): Promise<unknown> | undefined;

  onFulfilled(value: unknown): void {
    this.end(TaskState.Returned, false, value);
  }

  onRejected(error: unknown): void {
    this.end(TaskState.Threw, true, error);
  }

  /** Hears the outcome of the promise from `start`. Gives a promise that never rejects. */
  follow(promise: Promise<unknown>): Promise<void> {
    // Bound methods are smaller than closures, and a run may have a million of them in flight.
    return promise.then(this.onFulfilled.bind(this), this.onRejected.bind(this));
  }

  protected end(state: TaskState, failed: boolean, outcome: unknown): void {
    if (this.state !== TaskState.Running) return;
    this.state = state;
    if (this.held) endAndLetGo(this, failed, outcome);
    else this.owner.onEnd(this, failed, outcome);
  }

  get isRunning(): boolean {
    return this.state === TaskState.Running;
  }

  get signal(): AbortSignal {
    if (!this.controller) {
      this.controller = new AbortController();
      (this.controller.signal as TaskSignal)[WAITER] = this.owner.waiterFor?.(this);
      if (this.state === TaskState.Running) this.owner.onSignal?.(this);
    }
    return this.controller.signal;
  }

  /** The trap of the context's proxy for reading a property. */
  get(fields: ContextFields, key: PropertyKey): unknown {
    if (key === ORIGIN) {
      const { work } = this.owner;
      this.origin ??= { fn: work.functionOf(this.item), added: work.passesKey ? 2 : 1 };
      return this.origin;
    }
    if (key === 'signal') fields.signal ??= this.signal;
    return fields[key as keyof ContextFields];
  }

  /** The trap for copying by descriptors, and for `Object.freeze`. */
  getOwnPropertyDescriptor(
    fields: ContextFields,
    key: PropertyKey,
  ): PropertyDescriptor | undefined {
    if (key === 'signal') fields.signal ??= this.signal;
    return Reflect.getOwnPropertyDescriptor(fields, key);
  }
}

/** The hold ends last, so that a task that starts in this one's place takes it over. */
function endAndLetGo<Item>(task: Task<Item>, failed: boolean, outcome: unknown): void {
  try {
    task.owner.onEnd(task, failed, outcome);
  } finally {
    letGo(task.held);
  }
}

/** Aborts the signal of a task that is running. It is no method, so that a thunk does not ship it. */
export function abortTask(task: Task<never> | Task | undefined, reason: unknown): void {
  if (task?.state === TaskState.Running && task.signal)
    abort(task.controller as AbortController, reason);
}
