import { Cache, type CacheLimits } from '@asynclets/cache';
import { checkFunction, checkLimit, checkOptions, invalid } from '@asynclets/core';
import { Batcher } from './batcher.js';

/** An iterable that is not a string. */
type List<T> = Iterable<T> & object;

/** What a loader gives: a list, or a promise of one. */
type Reply<T> = List<T> | PromiseLike<List<T>>;

/** The options of `new BatchCache`. `ttl` and `max` hold for the values, and apart for the queries. */
export interface BatchCacheOptions<K, V> extends CacheLimits {
  /** Loads the values of `keys`, in any order. Leave out those that do not exist, or give `null`. */
  loadMany: (keys: K[]) => Reply<V | null | undefined>;
  /** The key of a value. */
  keyOf: (value: V) => K;
  /** The most keys in one call of `loadMany`. Default `Infinity`. */
  batchSize?: number | undefined;
}

const NAME = 'BatchCache';
const KNOWN_OPTIONS = ['loadMany', 'keyOf', 'batchSize', 'ttl', 'max'];

/**
 * A cache that loads the keys it is asked for in one turn of the event loop with one call.
 *
 * @example
 * const users = new BatchCache({
 *   loadMany: async (ids: number[]) => ids.map((id) => ({ id, batch: ids.join() })),
 *   keyOf: (user) => user.id,
 * });
 * const [first] = await Promise.all([users.get(1), users.get(2)]);
 * console.log(first); // => { id: 1, batch: '1,2' }
 */
export class BatchCache<K = unknown, V = unknown, Q = string> {
  readonly #values: Cache<K, V | undefined>;
  readonly #queries: Cache<Q, K[]>;
  readonly #batcher: Batcher<K, V>;
  readonly #keyOf: (value: V) => K;
  /** Counts the changes by hand, which the reply to an earlier query must not undo. */
  #changes = 0;

  constructor(options: BatchCacheOptions<K, V>) {
    checkOptions(NAME, options, '{ loadMany, keyOf }', KNOWN_OPTIONS);
    const { ttl, max, loadMany, keyOf, batchSize = Infinity } = options ?? {};
    checkFunction(NAME, 'loadMany', loadMany);
    checkFunction(NAME, 'keyOf', keyOf);
    this.#keyOf = keyOf;
    this.#batcher = new Batcher(
      async (keys: K[]) => new Map(this.#readEntries('loadMany', await loadMany(keys))),
      checkLimit(NAME, 'batchSize', batchSize),
    );
    this.#values = new Cache({ ttl, max, load: (key: K) => this.#batcher.add(key) }, NAME);
    this.#queries = new Cache({ ttl, max }, NAME);
  }

  /** How many keys have an entry, those known to have no value included. */
  get size(): number {
    return this.#values.size;
  }

  /** The value of `key`, or `undefined` if `loadMany` gave none. */
  get(key: K): Promise<V | undefined> {
    return this.#batcher.isSending(key) && !this.has(key)
      ? Promise.reject(Error(`${NAME}: loadMany cannot get a key of its own batch`))
      : this.#values.get(key);
  }

  /** The values of `keys`, position by position. */
  async getMany(keys: List<K>): Promise<(V | undefined)[]> {
    return Promise.all(readList('keys', keys).map((key) => this.get(key)));
  }

  /** The values of the keys that `loadKeys` gives for `query`, less those that do not exist. */
  async getByQuery(query: Q, loadKeys: (query: Q) => Reply<K>): Promise<V[]> {
    checkFunction(NAME, 'loadKeys', loadKeys);
    const keys = await this.#queries.get(query, async () =>
      readList('the result of loadKeys', await loadKeys(query)),
    );
    return this.#getExisting(keys);
  }

  /** The values that `loadValues` gives for `query`. They are cached, and their keys remembered. */
  async getValuesByQuery(
    query: Q,
    loadValues: (query: Q) => Reply<V | null | undefined>,
  ): Promise<V[]> {
    checkFunction(NAME, 'loadValues', loadValues);
    let loaded: V[] | undefined;
    const keys = await this.#queries.get(query, async () => {
      const changes = this.#changes;
      const entries = this.#readEntries('loadValues', await loadValues(query));
      if (changes === this.#changes) for (const entry of entries) this.#values.set(...entry);
      loaded = entries.map(([, value]) => value);
      return entries.map(([key]) => key);
    });
    return loaded ?? this.#getExisting(keys);
  }

  /** The value of `key` if it is there now. It neither loads nor counts as a use. */
  peek(key: K): V | undefined {
    return this.#values.peek(key);
  }

  /** Whether `key` has an entry. It does not count as a use. */
  has(key: K): boolean {
    return this.#values.has(key);
  }

  /** Stores `value` for a whole `ttl`. No load that is running will replace it. */
  set(key: K, value: V): this {
    this.#changes++;
    this.#values.set(key, value);
    return this;
  }

  /** Forgets `key`, so that it is loaded again. Tells whether it had an entry. */
  delete(key: K): boolean {
    this.#changes++;
    return this.#values.delete(key);
  }

  /** Forgets which keys `query` gave, but not their values. Tells whether it was remembered. */
  deleteQuery(query: Q): boolean {
    this.#changes++;
    return this.#queries.delete(query);
  }

  /** Forgets every value and query. Those who wait for a load still get its outcome. */
  clear(...none: []): void {
    this.#values.clear(...none);
    this.#queries.clear();
    this.#changes++;
  }

  /** Frees the expired values and queries now, without waiting for the next call or the timer. */
  deleteExpired(): void {
    this.#values.deleteExpired();
    this.#queries.deleteExpired();
  }

  async #getExisting(keys: K[]): Promise<V[]> {
    return (await this.getMany(keys)).filter((value) => value !== undefined);
  }

  #readEntries(loader: string, reply: List<V | null | undefined>): [K, V][] {
    const keyOf = this.#keyOf;
    return readList(`the result of ${loader}`, reply)
      .filter((value): value is V => value != null)
      .map((value) => {
        const key = keyOf(value);
        // A wrong field, or a `Map` as the reply, would otherwise have every key cached as absent.
        if (key === undefined) invalid(NAME, 'the result of keyOf', 'a key', key);
        return [key, value];
      });
  }
}

function readList<T>(argument: string, list: List<T>): T[] {
  if (typeof list !== 'object' || !list?.[Symbol.iterator]) {
    invalid(NAME, argument, 'an iterable', list);
  }
  return [...list];
}
