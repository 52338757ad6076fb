import { throwLater } from '../callback.js';
import { abort } from '../cancel/abort.js';
import { markSignal, type Waiter } from '../cancel/waiter.js';
import { ORIGIN, type Origin } from '../marks.js';
import type { Key } from '../types/public.js';
import { isNativePromise, isThenable } from '../values.js';
import type { ContextFields } from './context.js';
import type { Call, Work } from './work.js';

/** How a call stands when an error comes from a task that has already ended. */
export type Standing = 'open' | 'ended early' | 'reported';

/** Whoever starts tasks: a run, a single call, a pool or a thunk. */
export interface Owner<Item = unknown> extends Call {
  readonly work: Work<Item>;
  /** Hears the task's first ending, and only that. */
  onEnd(task: Task<Item>, failed: boolean, outcome: unknown): void;
  /** Who will wait for this task if it is aborted. */
  waiterFor?(task: Task<Item>): Waiter | undefined;
  /** Hears that a running task has read its signal. */
  onSignal?(task: Task<Item>): void;
  standing(task: Task<Item>): Standing;
  /** Fails the call with an error from a task that has ended. Only called while it is open. */
  failLate?(task: Task<Item>, error: unknown): void;
}

/** One call of a user's function, in either style: its start, its signal and its ending. */
export class Task<Item = unknown> implements ProxyHandler<ContextFields> {
  readonly #owner: Owner<Item>;
  readonly item: Item;
  readonly index: number;
  readonly key: Key;
  state: 'running' | 'called done' | 'returned' | 'threw' = 'running';
  /** What only some tasks need. It is kept apart, so that the others allocate less. */
  #details: Details | undefined;

  constructor(owner: Owner<Item>, item: Item, index = 0, key: Key = index) {
    this.#owner = owner;
    this.item = item;
    this.index = index;
    this.key = key;
  }

  /**
   * Calls the user's function. `fields` become its context, and without them it gets a bare `done`.
   * If this returns a promise, pass its outcome to `onFulfilled` or `onRejected`.
   */
  start(fields: ContextFields | undefined): Promise<unknown> | undefined {
    const { style, work } = this.#owner;
    let returned: unknown;
    try {
      const bare = style === 'promise' ? fields : this.#createDone(fields);
      const handle = fields ? new Proxy(bare as ContextFields, this) : bare;
      returned = work.call(this.item, handle as never, this.key);
      const isPending = isThenable(returned);
      // In callback style, only a promise can take the place of `done`.
      if (style === 'done' && !isPending) return undefined;
      if (style !== 'promise') this.#inspectFunction(work);
      if (isPending && this.#shouldFollow(returned as object)) return Promise.resolve(returned);
    } catch (error) {
      this.#onThrow(error, throwLater);
      return undefined;
    }
    if (!this.#expectsDone()) this.#end('returned', false, returned);
    return undefined;
  }

  onFulfilled(value: unknown): void {
    if (!this.#expectsDone()) this.#end('returned', false, value);
    else if (value !== undefined && this.state === 'running') {
      this.#owner.work.onIgnoredValue?.(this);
    }
  }

  onRejected(error: unknown): void {
    this.#onThrow(error, leaveUnhandled);
  }

  /** The values that `done` was given, unless the task succeeded with exactly one. */
  get values(): unknown[] | undefined {
    return this.#details?.values;
  }

  /** The task as a warning names it. */
  get label(): string {
    const name = this.#details?.name;
    return `task ${this.key}${name ? ` (${name})` : ''}`;
  }

  #needOrigin(): Origin {
    const { work } = this.#owner;
    const details = this.#needDetails();
    details.origin ??= { fn: work.functionOf(this.item), added: work.passesKey ? 2 : 1 };
    return details.origin;
  }

  get signal(): AbortSignal {
    return this.#needController().signal;
  }

  /** Aborts the task's signal, unless the task has ended. */
  abort(reason: unknown): void {
    if (this.state === 'running') abort(this.#needController(), reason);
  }

  /** The trap of the context's proxy for reading a property. */
  get(fields: ContextFields, key: PropertyKey): unknown {
    if (key === ORIGIN) return this.#needOrigin();
    if (key === 'signal') {
      this.#needDetails().readSignal = true;
      fields.signal ??= this.signal;
    }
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

  #needDetails(): Details {
    this.#details ??= {};
    return this.#details;
  }

  #needController(): AbortController {
    const details = this.#needDetails();
    if (!details.controller) {
      details.controller = new AbortController();
      markSignal(details.controller.signal, this.#owner.waiterFor?.(this));
      if (this.state === 'running') this.#owner.onSignal?.(this);
    }
    return details.controller;
  }

  #createDone(fields: ContextFields | undefined): object {
    const done = (error?: unknown, ...values: unknown[]): void => {
      if (this.state !== 'running') this.#onLateDone(error);
      else if (error || values.length !== 1) this.#onUnusualDone(error, ...values);
      else this.#end('called done', false, values[0]);
    };
    return fields ? Object.assign(done, fields) : done;
  }

  #onUnusualDone(error: unknown, ...values: unknown[]): void {
    const details = this.#needDetails();
    details.values = values;
    this.#end('called done', !!error, error || values[0]);
    // This comes last, so that it cannot hide the same error when the final callback throws it.
    details.passedToDone = error;
  }

  #end(state: Task['state'], failed: boolean, outcome: unknown): void {
    if (this.state !== 'running') return;
    this.state = state;
    this.#owner.onEnd(this, failed, outcome);
  }

  /** This cannot wait until it is needed, because a run lets go of its work when it reports. */
  #inspectFunction(work: Work<Item>): void {
    const fn = work.functionOf(this.item);
    const details = this.#needDetails();
    details.name = fn.name;
    details.declaresDone = fn.length > (work.argumentsBeforeDone?.(this.item) ?? 0);
  }

  /** In `either` style, a function that reads `signal` wants a context, and will not call `done`. */
  #expectsDone(): boolean {
    const details = this.#details;
    return !!details?.declaresDone && !(details.readSignal && this.#owner.style === 'either');
  }

  /**
   * From a function that declares `done`, only a native promise is followed. Another thenable may
   * be a query that is running already, and a call of `then` would run it again.
   */
  #shouldFollow(returned: object): boolean {
    return !this.#expectsDone() || isNativePromise(returned);
  }

  #onThrow(error: unknown, rethrow: (error: unknown) => void): void {
    // Some functions give one failure both to their callback and to the promise that they return.
    if (error && error === this.#details?.passedToDone) return;
    if (this.state === 'running') this.#end('threw', true, error);
    else if (this.#failIfOpen(error) === 'reported') rethrow(error);
  }

  /** Only the first call of `done` counts, but it may come after the task has returned. */
  #onLateDone(error: unknown): void {
    if (this.state !== 'returned') return;
    this.state = 'called done';
    if (!error || this.#failIfOpen(error) === 'open') return;
    console.warn(
      `${this.#owner.name}: ${this.label} called done with an error too late. It was taken as finished when it returned, as it does not declare done or has read done.signal.`,
      error,
    );
  }

  #failIfOpen(error: unknown): Standing {
    const standing = this.#owner.standing(this);
    if (standing === 'open') this.#owner.failLate?.(this, error);
    return standing;
  }
}

interface Details {
  controller?: AbortController;
  readSignal?: boolean;
  name?: string;
  declaresDone?: boolean;
  origin?: Origin;
  values?: unknown[];
  passedToDone?: unknown;
}

function leaveUnhandled(error: unknown): void {
  Promise.reject(error);
}

/** Passes the outcome of a task's promise on to the task. Gives a promise that never rejects. */
export function followTask<Item>(task: Task<Item>, promise: Promise<unknown>): Promise<void> {
  // Bound methods are smaller than closures, and a run may have a million of them in flight.
  return promise.then(task.onFulfilled.bind(task), task.onRejected.bind(task));
}
