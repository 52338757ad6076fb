import {
  checkBoolean,
  checkDuration,
  checkFunction,
  checkLimit,
  checkOptions,
  invalid,
  isFunction,
} from '@asynclets/core';
import type { CacheLoader, CacheOptions, CacheSetOptions, Ttl } from './options.js';

/** A cache's options, checked and with their defaults filled in. */
export class Settings<K, V> {
  /** What errors call the cache. */
  readonly name: string;
  readonly max: number;
  readonly load: CacheLoader<K, V> | undefined;
  readonly cacheKey: ((key: K) => unknown) | undefined;
  readonly cacheErrors: boolean;
  readonly #ttl: Ttl<V>;
  readonly #now: (() => number) | undefined;

  constructor(name: string, options: CacheOptions<K, V, Ttl<V>>) {
    const { ttl = Infinity, max = Infinity, load, cacheKey, cacheErrors = false, now } = options;
    if (load !== undefined) checkFunction(name, 'load', load);
    if (cacheKey !== undefined) checkFunction(name, 'cacheKey', cacheKey);
    if (now !== undefined) checkFunction(name, 'now', now);
    this.cacheErrors = checkBoolean(name, 'cacheErrors', cacheErrors);
    if (!isFunction(ttl)) checkDuration(name, 'ttl', ttl);
    // A failure has no value to give the function, so nothing would say when it expires.
    else if (cacheErrors) invalid(name, 'ttl', 'a number when cacheErrors is set', ttl);
    this.max = checkLimit(name, 'max', max);
    this.name = name;
    this.load = load;
    this.cacheKey = cacheKey;
    this.#ttl = ttl;
    this.#now = now;
  }

  /** The time on the cache's clock. */
  now(): number {
    const now = this.#now;
    const time = now ? now() : performance.now();
    if (!Number.isFinite(time)) {
      invalid(this.name, 'the result of now', 'a finite number of milliseconds', time, 'number');
    }
    return time;
  }

  /** What `key` is compared by. */
  idOf(key: K): unknown {
    const { cacheKey } = this;
    if (!cacheKey) return key;
    const id = cacheKey(key);
    // With a misspelt field, all keys would otherwise share one entry.
    if (id === undefined) invalid(this.name, 'the result of cacheKey', 'a key', id);
    return id;
  }

  /** How long to keep `value`. It is negative for a value that says it has expired already. */
  ttlOf(value: V, options?: CacheSetOptions | null): number {
    if (options != null) {
      checkOptions(`${this.name}.set`, options, '{ ttl: 60_000 }', ['ttl']);
      if (options.ttl !== undefined) return checkDuration(`${this.name}.set`, 'ttl', options.ttl);
    }
    const ttl = this.#ttl;
    if (typeof ttl === 'number') return ttl;
    const ms = ttl(value);
    if (typeof ms !== 'number' || Number.isNaN(ms)) {
      invalid(this.name, 'the result of ttl', 'a number of milliseconds', ms, 'number');
    }
    return ms;
  }
}
