import {
  checkBoolean,
  checkDuration,
  checkFunction,
  checkLimit,
  checkOptions,
  invalid,
} from '@asynclets/core';
import { type CacheLimits, Store } from './store.js';

/** Gives the value of a key that is not in the cache. */
export type CacheLoader<K, V> = (key: K) => V | PromiseLike<V>;

/** The options of `new Cache`. */
export interface CacheOptions<K, V> extends CacheLimits {
  /** Loads a missing key, unless `get` is given a loader of its own. */
  load?: CacheLoader<K, V> | undefined;
  /** Keeps the failure of a load as an entry, so that `get` repeats it. Default `false`. */
  cacheErrors?: boolean | undefined;
}

type Outcome<V> = { value: V } | { value?: undefined; error: unknown };

interface Load<V> {
  /** Absent until the loader has returned. */
  outcome?: Promise<Outcome<V>>;
}

/**
 * A cache that loads what it lacks, once for all who ask meanwhile. Keys are compared as in a `Map`.
 *
 * @example
 * const lengths = new Cache({ ttl: 60_000, max: 100, load: async (word: string) => word.length });
 * console.log(await lengths.get('four'), lengths.has('four')); // => 4 true
 */
export class Cache<K = unknown, V = unknown> {
  readonly #store: Store<K, Outcome<V>>;
  /** The running loads that have not been overtaken. */
  readonly #loads = new Map<K, Load<V>>();
  readonly #load: CacheLoader<K, V> | undefined;
  readonly #cacheErrors: boolean;
  readonly #name: string;

  /** @param name What errors call the cache, for a library that builds on it. */
  constructor(options?: CacheOptions<K, V> | null, name = 'Cache') {
    checkOptions(name, options, '{ ttl: 60_000, max: 1000 }', [
      'load',
      'ttl',
      'max',
      'cacheErrors',
    ]);
    const { ttl = Infinity, max = Infinity, load, cacheErrors = false } = options ?? {};
    if (load !== undefined) checkFunction(name, 'load', load);
    checkBoolean(name, 'cacheErrors', cacheErrors);
    this.#store = new Store(checkDuration(name, 'ttl', ttl), checkLimit(name, 'max', max));
    this.#load = load;
    this.#cacheErrors = cacheErrors;
    this.#name = name;
  }

  /** How many entries there are. A running load is not an entry. */
  get size(): number {
    return this.#store.size;
  }

  /** The value of `key`: from its entry, from the load that is running, or from a new load. */
  async get(key: K, load: CacheLoader<K, V> | undefined = this.#load): Promise<V> {
    if (load !== undefined) checkFunction(this.#name, 'load', load);
    const outcome = this.#store.use(key) ?? (await this.#joinOrStart(key, load));
    if ('error' in outcome) throw outcome.error;
    return outcome.value;
  }

  /** The value of `key` if it is there now. It neither loads nor counts as a use. */
  peek(key: K): V | undefined {
    return this.#store.peek(key)?.value;
  }

  /** Whether `key` has an entry. It does not count as a use. */
  has(key: K): boolean {
    return !!this.#store.peek(key);
  }

  /** Stores `value` for a whole `ttl`. A running load of `key` will not replace it. */
  set(key: K, value: V): this {
    this.#loads.delete(key);
    this.#store.set(key, { value });
    return this;
  }

  /** Forgets `key` and its running load. Tells whether it had an entry. */
  delete(key: K): boolean {
    this.#loads.delete(key);
    return this.#store.delete(key);
  }

  /** Forgets every entry and running load. Those who wait for a load still get its outcome. */
  clear(...none: []): void {
    // Elsewhere `clear(key)` forgets one key. To ignore it would be to forget them all in silence.
    for (const key of none) invalid(this.#name, 'the key', 'given to delete, not to clear', key);
    this.#loads.clear();
    this.#store.clear();
  }

  /** Frees the expired entries now, without waiting for the next call or the timer. */
  deleteExpired(): void {
    this.#store.deleteExpired();
  }

  #joinOrStart(key: K, load: CacheLoader<K, V> | undefined): Promise<Outcome<V>> {
    const running = this.#loads.get(key);
    if (running?.outcome) return running.outcome;
    if (running) throw Error(`${this.#name}: a load cannot get its own key`);
    if (!load) invalid(this.#name, 'load', 'a function when the key is missing', load);
    const started: Load<V> = {};
    started.outcome = this.#run(key, load, started);
    return started.outcome;
  }

  async #run(key: K, load: CacheLoader<K, V>, running: Load<V>): Promise<Outcome<V>> {
    // Before the loader runs, because it may itself set, delete or ask for the key.
    this.#loads.set(key, running);
    let outcome: Outcome<V>;
    try {
      outcome = { value: await load(key) };
    } catch (error) {
      outcome = { error };
    }
    if (this.#loads.get(key) === running) {
      this.#loads.delete(key);
      if (this.#cacheErrors || !('error' in outcome)) this.#store.set(key, outcome);
    }
    return outcome;
  }
}
