import type { Callback, Ending } from '@asynclets/core';

export interface QueueOptions {
  /** The most calls of the worker in flight: a positive integer or `Infinity`. Default 1. */
  limit?: number | undefined;
  /** Another name for `limit`. */
  concurrency?: number | undefined;
  /** The most items that may wait. A `push` beyond it fails. Default `Infinity`. */
  capacity?: number | undefined;
}

export interface PushOptions {
  /** Lower goes first. Default 0. */
  priority?: number | undefined;
  /** Fails the item with `signal.reason`, whether it is waiting or running. */
  signal?: AbortSignal | undefined;
  /**
   * Whether an abort waits for the running worker. By default it does only if the signal comes from
   * an owner that waits, such as a saga.
   */
  drain?: boolean | undefined;
}

export type QueueEvent = 'saturated' | 'empty' | 'drain' | 'error';

/** A queue of items of type `T`, each of which gives an `R`. */
export interface Queue<T, R> {
  /** Adds one item, behind those of the same priority, and gives its result. */
  push(item: T, options?: PushOptions | null): Promise<R>;
  push(item: T, ...ending: Ending<PushOptions, Callback<R>>): void;
  /** Adds one item, ahead of those of the same priority, and gives its result. */
  unshift(item: T, options?: PushOptions | null): Promise<R>;
  unshift(item: T, ...ending: Ending<PushOptions, Callback<R>>): void;
  /** Gives out no more slots until `resume`. Running items go on. */
  pause(): void;
  resume(): void;
  /** Fails every waiting item with `reason`, by default an `AbortError`. Running items go on. */
  clear(reason?: unknown): void;
  /** Resolves when nothing is waiting or running, at once if that is so now. It never rejects. */
  idle(): Promise<void>;
  /** Resolves when there is room for one more item. Push it in the same turn of the event loop. */
  ready(): Promise<void>;
  /** Listens for every item that fails. Returns a function that removes the listener. */
  on(event: 'error', listener: (error: unknown, item: T) => unknown): () => void;
  /**
   * Listens for the last free slot being taken (`saturated`), for the last waiting item leaving
   * (`empty`) or for all work being over (`drain`). Returns a function that removes the listener.
   */
  on(event: QueueEvent, listener: () => unknown): () => void;
  /** The most calls of the worker in flight. Lowering it stops none of them. */
  limit: number;
  /** Another name for `limit`. */
  concurrency: number;
  /** The most items that may wait. */
  readonly capacity: number;
  readonly paused: boolean;
  /** How many slots are taken. */
  readonly running: number;
  /** How many items have no slot yet. */
  readonly waiting: number;
}
