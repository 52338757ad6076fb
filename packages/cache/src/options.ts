/** Gives the value of a key that is not in the cache. */
export type CacheLoader<K, V> = (key: K) => V | PromiseLike<V>;

/** Milliseconds to keep a value, or a function that works them out from the value. */
export type Ttl<V> = number | ((value: V) => number);

/** A fixed lifetime and a size. The options of every cache accept these. */
export interface CacheLimits {
  /** Milliseconds from when an entry is stored until it expires. Default `Infinity`. */
  ttl?: number | undefined;
  /** The most entries. Beyond it, the least recently used one is evicted. Default `Infinity`. */
  max?: number | undefined;
}

/** The options of `new Cache`. `Lifetime` is the type of `ttl`, which may also be a `Ttl` function. */
export interface CacheOptions<K, V, Lifetime = number> extends Pick<CacheLimits, 'max'> {
  /** Milliseconds to keep an entry, or a function of the value that gives them. Default `Infinity`. */
  ttl?: Lifetime | undefined;
  /** The clock for `ttl`, in milliseconds, such as `Date.now`. By default `performance.now()`. */
  now?: (() => number) | undefined;
  /** Loads a missing key, unless `get` is given a loader of its own. */
  load?: CacheLoader<K, V> | undefined;
  /** Turns a key into what is compared, such as a string for an object. By default the key itself. */
  cacheKey?: ((key: K) => unknown) | undefined;
  /** Keeps the failure of a load as an entry, so that `get` repeats it. Default `false`. */
  cacheErrors?: boolean | undefined;
}

/** The options of a cache's `set`. */
export interface CacheSetOptions {
  /** Milliseconds to keep this value, in place of the cache's `ttl`. */
  ttl?: number | undefined;
}
