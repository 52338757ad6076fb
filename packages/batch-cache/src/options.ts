import type { Ttl } from '@asynclets/cache';

/** An iterable that is not a string. */
export type BatchList<T> = Iterable<T> & object;

/** What a loader gives: a list, or a promise of one. */
export type BatchReply<T> = BatchList<T> | PromiseLike<BatchList<T>>;

/** The options of `new BatchCache` that do not depend on how the reply is read. */
export interface BatchCacheBaseOptions<K, V> {
  /** The most keys in one call of `loadMany`. Default `Infinity`. */
  batchSize?: number | undefined;
  /** Turns a key into what is compared, such as a string for an object. By default the key itself. */
  cacheKey?: ((key: K) => unknown) | undefined;
  /**
   * Milliseconds to keep a value or a query, or a function of the value that gives them. The
   * function gets `undefined` for a key that has no value, and for a query. Default `Infinity`.
   */
  ttl?: Ttl<V | undefined> | undefined;
  /** The most values. As many queries are kept beside them. Default `Infinity`. */
  max?: number | undefined;
}

/** The options of a `BatchCache` that finds the key of each value with `keyOf`. */
export interface BatchCacheOptions<K, V> extends BatchCacheBaseOptions<K, V> {
  /** Loads the values of `keys`, in any order. Leave out those that do not exist, or give `null`. */
  loadMany: (keys: K[]) => BatchReply<V | null | undefined>;
  /** The key of a value. */
  keyOf: (value: V) => K;
}

/** The options of a `BatchCache` that reads the reply by position. */
export interface PositionalBatchCacheOptions<K, V> extends BatchCacheBaseOptions<K, V> {
  /** Gives one result for each key, in order: its value, `null` if it has none, or an `Error`. */
  loadMany: (keys: K[]) => BatchReply<V | Error | null | undefined>;
  /** Left out, as the position of a value says what its key is. */
  keyOf?: undefined;
}
