import type { Callback, Ending } from '@asynclets/core';

/** A limit on starts: no span of `ms` holds more than `count` calls of the worker. */
export interface QueueRate {
  /** The most starts in a window: a positive integer or `Infinity`. */
  count: number;
  /** The length of the sliding window, in milliseconds. */
  ms: number;
}

/** The options of `queue` and `callbackQueue`. */
export interface QueueOptions {
  /** The most calls of the worker in flight: a positive integer or `Infinity`. Default 1. */
  limit?: number | undefined;
  /** Another name for `limit`. */
  concurrency?: number | undefined;
  /** The most items that may wait. A `push` beyond it fails. Default `Infinity`. */
  capacity?: number | undefined;
  /** Limits how often the worker is called. Items that it holds back stay in the queue. */
  rate?: QueueRate | undefined;
  /**
   * Ends the queue. Waiting items fail with `signal.reason`, running ones are aborted, and later
   * ones are refused with that reason.
   */
  signal?: AbortSignal | undefined;
}

/** The options of `push` and `unshift`. */
export interface PushOptions {
  /** Lower goes first. Default 0. */
  priority?: number | undefined;
  /** Fails the item with `signal.reason`, whether it is waiting or running. */
  signal?: AbortSignal | undefined;
  /**
   * Whether an aborted item waits for its running worker before it fails. By default it waits only
   * if the signal comes from an owner that waits, such as a saga.
   */
  drain?: boolean | undefined;
}

/** The events that `on` can listen for. */
export type QueueEvent = 'saturated' | 'empty' | 'drain' | 'error';

/** A queue of items of type `T`, each of which gives an `R`. */
export interface Queue<T, R> {
  /** Adds one item, behind those of the same priority, and gives its result. */
  push(item: T, options?: PushOptions | null): Promise<R>;
  /** Adds one item, behind those of the same priority, and calls back with its result. */
  push<Seen = unknown>(item: T, ...ending: Ending<PushOptions, Callback<R>, Seen>): void;
  /** Adds one item, ahead of those of the same priority, and gives its result. */
  unshift(item: T, options?: PushOptions | null): Promise<R>;
  /** Adds one item, ahead of those of the same priority, and calls back with its result. */
  unshift<Seen = unknown>(item: T, ...ending: Ending<PushOptions, Callback<R>, Seen>): void;
  /** Gives out no more slots until `resume`. Running items go on. A closed queue ignores it. */
  pause(): void;
  /**
   * Pauses for `ms` milliseconds, even if the queue is closed. It never shortens a pause, and its end
   * does not undo `pause`. `Infinity` is the same as `pause`.
   */
  pauseFor(ms: number): void;
  /** Ends every pause, and lets the waiting items start again. */
  resume(): void;
  /** Lists the waiting items in the order in which they will start. The array is a copy. */
  items(): T[];
  /** Fails the waiting items that pass `test` with an `AbortError`, and returns their count. */
  remove(test: (item: T) => unknown): number;
  /**
   * Gives `priority` to the waiting items that pass `test`, and returns their count. They go behind
   * the items that have that priority already.
   */
  setPriority(test: (item: T) => unknown, priority: number): number;
  /** Fails every waiting item with `reason`, by default an `AbortError`. Running items go on. */
  clear(reason?: unknown): void;
  /**
   * Refuses later items with an error named `InvalidStateError`, and resolves when the rest have
   * finished. It ends `pause`, but waits out a finite `pauseFor`. It never rejects.
   */
  close(): Promise<void>;
  /** Resolves when nothing is waiting or running, at once if that is so now. It never rejects. */
  idle(): Promise<void>;
  /**
   * Resolves when there is room for one more item. Push it at once: other code can take the place.
   * Once the queue is closed or its signal has aborted, it rejects with the error that `push` would.
   */
  ready(): Promise<void>;
  /** Listens for every item that fails. Returns a function that removes the listener. */
  on(event: 'error', listener: (error: unknown, item: T) => unknown): () => void;
  /**
   * Listens for the last free slot being taken (`saturated`), for no item being left waiting
   * (`empty`) or for all work being over (`drain`). Returns a function that removes the listener.
   */
  on(event: QueueEvent, listener: () => unknown): () => void;
  /** The most calls of the worker in flight. Lowering it stops none of them. */
  limit: number;
  /** Another name for `limit`. */
  concurrency: number;
  /**
   * The limit on starts, if there is one. Assign a whole new rate, or `undefined` for none. The
   * starts in the current window count towards the new rate.
   */
  rate?: Readonly<QueueRate> | undefined;
  /** The most items that may wait. */
  readonly capacity: number;
  /** True from `pause` until `resume` or `close`, and while a `pauseFor` lasts. */
  readonly paused: boolean;
  /** How many slots are taken. */
  readonly running: number;
  /** How many items have no slot yet. */
  readonly waiting: number;
}
