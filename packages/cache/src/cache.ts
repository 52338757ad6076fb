import { checkOptions } from '@asynclets/core';
import type { CacheLoader, CacheOptions, CacheSetOptions, Ttl } from './options.js';
import { attachState, stateOf } from './state.js';
import { Store } from './store.js';

const KNOWN_OPTIONS = ['load', 'ttl', 'max', 'cacheKey', 'cacheErrors', 'now'];

const storeOf = <K, V>(cache: Cache<K, V>): Store<K, V> => stateOf(cache);

/**
 * A cache that loads its missing keys. Callers that ask for a key while it loads share that load.
 *
 * @example
 * const lengths = new Cache({ ttl: 60_000, max: 100, load: async (word: string) => word.length });
 * console.log(await lengths.get('four'), lengths.has('four')); // => 4 true
 */
export class Cache<K = unknown, V = unknown> {
  /** @param name What errors call the cache, for a library that builds on it. */
  constructor(options?: CacheOptions<K, V, Ttl<V>> | null, name = 'Cache') {
    checkOptions(name, options, '{ ttl: 60_000, max: 1000 }', KNOWN_OPTIONS);
    attachState(this, new Store(name, options ?? {}));
  }

  /** How many entries there are. A running load is not an entry. */
  get size(): number {
    return storeOf(this).size;
  }

  /** The value of `key`: from its entry, from the load that is running, or from a new load. */
  async get(key: K, load?: CacheLoader<K, V> | undefined): Promise<V> {
    const result = storeOf(this).get(key, load);
    // A hit needs no `await`. A load does, or its errors could lack the caller in their stack.
    return result instanceof Promise ? await result : result;
  }

  /** The value of `key` if it is there now. It neither loads nor counts as a use. */
  peek(key: K): V | undefined {
    return storeOf(this).peek(key);
  }

  /** Whether `key` has an entry. It does not count as a use. */
  has(key: K): boolean {
    return storeOf(this).has(key);
  }

  /** Stores `value`, and starts its `ttl` afresh. A running load of `key` will not replace it. */
  set(key: K, value: V, options?: CacheSetOptions | null): this {
    storeOf(this).set(key, value, options);
    return this;
  }

  /** Forgets `key` and its running load. Tells whether it had an entry. */
  delete(key: K): boolean {
    return storeOf(this).delete(key);
  }

  /** Forgets every entry and running load. The callers of a load still get its outcome. */
  clear(...none: []): void {
    storeOf(this).clear(none);
  }

  /** Frees the expired entries now, without waiting for the next call or the timer. */
  deleteExpired(): void {
    storeOf(this).deleteExpired();
  }
}
