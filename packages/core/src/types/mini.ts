// The pieces that the mini entries build their signatures from.
import type { EntryOf, NotMap, NotOptions, Unless, Working } from './signatures.js';

/** An array or a synchronous iterable. Not a string, and not a stream. */
export type SyncItems<T> = Iterable<T> & object & { [Symbol.asyncIterator]?: never };

/** A list of entries. The empty tuple makes an array literal infer as a tuple. */
export type SyncListOf<E> = readonly E[] | [] | SyncItems<E>;

/** Why the mini drop-ins cannot run `F`, if so. `Short` is a parameter list with no `done`. */
export type MiniMistake<F, Short> = F extends (...args: infer Given) => unknown
  ? Required<Given> extends Short
    ? 'In the mini entry, a task must take `done` and call it'
    : never
  : never;

/** `SyncListOf` for entries that may be plain values. */
export type SyncTasksOrValues<E> =
  readonly E[] | [] | SyncItems<Working<E>> | (SyncItems<E> & NotMap);

/**
 * The items of the lists in `I` that `T` does not cover. From a union of lists, `SyncItems<T>` infers
 * only the first one's items. So a parameter is `SyncItems<T> | I`, and an item is `T | Others<T, I>`.
 */
export type Others<T, I> = I extends SyncItems<T> ? never : 0 extends 1 & I ? never : EntryOf<I>;

/** What the namesakes take for no callback. */
export type NoCallback = false | null | undefined;

/** `C`, unless one of the tasks in `T` does not take `done`. */
export type IfAllTakeDone<T, C> = Unless<MiniMistake<EntryOf<T>, []>, C>;

/** The last arguments of array-series and array-parallel, where the callback may come early. */
export type MiniContextEnding<C, F> =
  | [callback?: F | NoCallback]
  | [context: C & NotOptions<C>, callback: F | NoCallback]
  | [context: C & NotOptions<C> & { call?: never }];
