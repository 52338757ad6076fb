import type { Queue, QueueOptions } from '@asynclets/queue';

/** The options of `cargo` and `callbackCargo`. `limit` and `rate` count batches. */
export interface CargoOptions extends QueueOptions {
  /** The most items in a batch: a positive integer or `Infinity` (the default). */
  size?: number | undefined;
  /**
   * The most milliseconds that an item waits for its batch to fill. The default, 0, waits until the
   * end of this turn of the event loop.
   */
  wait?: number | undefined;
}

/** A queue whose worker gets batches of `T`s. Each item of a batch gives the batch's result, `R`. */
export interface Cargo<T, R> extends Queue<T, R> {
  /**
   * Sends the waiting items without waiting for their batch to fill. Resolves when every item
   * pushed so far has succeeded or failed, and never rejects.
   */
  flush(): Promise<void>;
  /** The most items in a batch. Setting it affects every batch that has no slot yet. */
  size?: number | undefined;
}
