import type { Ttl } from '@asynclets/cache';

/** An iterable that is not a string. */
export type BatchList<T> = Iterable<T> & object;

/** What a loader gives: a list, or a promise of one. */
export type BatchReply<T> = BatchList<T> | PromiseLike<BatchList<T>>;

/** The options of `new BatchCache` that do not depend on how the reply is read. */
export interface BatchCacheBaseOptions<K, Lifetime> {
  /** The most keys in one call of `loadMany`. Default `Infinity`. */
  batchSize?: number | undefined;
  /** Turns a key into what is compared, such as a string for an object. By default the key itself. */
  cacheKey?: ((key: K) => unknown) | undefined;
  /**
   * Milliseconds to keep a value or a query, or a function of the value that gives them. The
   * function gets `undefined` for a key that has no value, and for a query. Default `Infinity`.
   */
  ttl?: Lifetime | undefined;
  /** The clock for `ttl`, in milliseconds, such as `Date.now`. By default `performance.now()`. */
  now?: (() => number) | undefined;
  /** The most values. As many queries are kept beside them. Default `Infinity`. */
  max?: number | undefined;
}

/**
 * The options of a `BatchCache` that finds the key of each value with `keyOf`.
 * `Lifetime` is the type of `ttl`, which may also be a `Ttl` function.
 */
export interface BatchCacheOptions<K, V, Lifetime = number>
  extends BatchCacheBaseOptions<K, Lifetime> {
  /** Loads the values of `keys`, in any order. Leave out those that do not exist, or give `null`. */
  loadMany: (keys: K[]) => BatchReply<V | null | undefined>;
  /** The key of a value. */
  keyOf: (value: V) => K;
}

/** The options of a `BatchCache` that reads the reply by position. */
export interface PositionalBatchCacheOptions<K, V>
  extends BatchCacheBaseOptions<K, Ttl<V | undefined>> {
  /** Gives one result for each key, in order: its value, `null` if it has none, or an `Error`. */
  loadMany: (keys: K[]) => BatchReply<V | Error | null | undefined>;
  /** Left out, as the position of a value says what its key is. */
  keyOf?: undefined;
}
