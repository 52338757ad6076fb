// The types that the packages re-export. They are all that core's declaration file holds.
export type { MiniOptions, MiniSeriesOptions } from './mini-options.js';

/** An index in a list, or a key in an object. */
export type Key = number | string;

/** An array, an iterable or an async iterable. Not a string. */
export type Items<T> = (Iterable<T> | AsyncIterable<T>) & object;

/** What a task is given in promise style. */
export interface TaskContext {
  /** Aborted if the call ends while this task is still running. */
  readonly signal: AbortSignal;
}

/** A function over items in promise style. `K` is the type of an item's index or key. */
export type ItemFunction<T, R, K = number> = (item: Awaited<T>, key: K, context: TaskContext) => R;

/** What a task calls to finish in callback style. Only the first call counts. */
export interface Done<T = void> {
  (error?: unknown, value?: T): void;
  /** The task's signal. It is there if the call was given one, and in `race`, `any` and `timeout`. */
  readonly signal?: AbortSignal;
}

/** What a drop-in gives its tasks when the call has no callback: `done` and a context in one. */
export interface DoneContext<T = unknown> extends Done<T> {
  readonly signal: AbortSignal;
}

/** A final callback. As in Node, `result` means nothing, or is partial, when there is an error. */
export type Callback<T> = (error: Error | null, result: T) => void;

/** The final callback of array-series, array-parallel and async-each. */
export type DropInCallback<T, None = undefined> = (error: Error | None, results: T) => void;

/** What `onProgress` is told when a task finishes. */
export type Progress<T = unknown, K extends number | string = number | string, Item = unknown> = (
  | { status: 'fulfilled'; value: T }
  | { status: 'rejected'; reason: unknown }
) & {
  /** The task's index or key. */
  key: K;
  /** The task's item, or its entry in a list of tasks. It is not enumerable, so logs leave it out. */
  readonly item: Item;
  /** How many tasks have finished, failures included. */
  completed: number;
  failed: number;
  /** How many tasks there are, or `undefined` while that is unknown. */
  total: number | undefined;
};

/** The options of a combinator that runs one task at a time. */
export interface SeriesOptions<
  T = unknown,
  K extends number | string = number | string,
  Item = unknown,
> {
  /** Ends the call with `signal.reason`, and aborts the running tasks. */
  signal?: AbortSignal | undefined;
  /** If the call ends early, report only after the running tasks have finished. Default `false`. */
  drain?: boolean | undefined;
  /** Called as each task finishes. If it returns a promise, the task's slot stays taken until that settles. */
  onProgress?:
    | ((progress: Progress<NoInfer<T>, NoInfer<K>, NoInfer<Item | Awaited<Item>>>) => unknown)
    | undefined;
}

/** The options that every combinator takes. */
export interface Options<T = unknown, K extends number | string = number | string, Item = unknown>
  extends SeriesOptions<T, K, Item> {
  /** The most tasks in flight: a positive integer or `Infinity`, the default. For a stream of items, 1,024. */
  limit?: number | undefined;
  /** Another name for `limit`. */
  concurrency?: number | undefined;
}
