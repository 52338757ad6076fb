import type { CacheSetOptions, Ttl } from '@asynclets/cache';
import { attachState, Store, stateOf } from '@asynclets/cache/internal';
import { checkFunction, checkLimit, checkOptions, invalid } from '@asynclets/core';
import { Batcher } from './batcher.js';
import type {
  BatchCacheOptions,
  BatchList,
  BatchReply,
  PositionalBatchCacheOptions,
} from './options.js';
import { NAME, readKeyed, readList } from './reply.js';

const KNOWN_OPTIONS = ['loadMany', 'keyOf', 'cacheKey', 'batchSize', 'ttl', 'max', 'now'];

interface Parts<K, V, Q> {
  readonly values: Store<K, V | undefined>;
  readonly queries: Store<Q, K[]>;
  readonly batcher: Batcher<K, V>;
  readonly keyOf: ((value: V) => K) | undefined;
  /** Counts the calls that set or forget something. A query that began earlier must not undo one. */
  changes: number;
}

const partsOf = <K, V, Q>(cache: BatchCache<K, V, Q>): Parts<K, V, Q> => stateOf(cache);

/**
 * A cache that collects the keys that are missed in one turn of the event loop, and loads them all
 * with one call.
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
  /** Without `keyOf`, the reply must have one result for each key, in the order of the keys. */
  constructor(options: PositionalBatchCacheOptions<K, V>);
  /** With `keyOf`, the reply may be in any order, and may leave keys out. */
  constructor(options: BatchCacheOptions<K, V, Ttl<V | undefined>>);
  constructor(
    options: BatchCacheOptions<K, V, Ttl<V | undefined>> | PositionalBatchCacheOptions<K, V>,
  ) {
    checkOptions(NAME, options, '{ loadMany, keyOf }', KNOWN_OPTIONS);
    const { ttl, max, now, loadMany, keyOf, cacheKey, batchSize = Infinity } = options ?? {};
    checkFunction(NAME, 'loadMany', loadMany);
    if (keyOf !== undefined) checkFunction(NAME, 'keyOf', keyOf);
    checkLimit(NAME, 'batchSize', batchSize);
    const values = new Store<K, V | undefined>(NAME, { ttl, max, now, cacheKey });
    const queryTtl = typeof ttl === 'function' ? () => ttl(undefined) : ttl;
    attachState(this, {
      values,
      queries: new Store(NAME, { ttl: queryTtl, max, now }),
      batcher: new Batcher(values, { loadMany, keyOf, batchSize }),
      keyOf,
      changes: 0,
    } satisfies Parts<K, V, Q>);
  }

  /** How many keys have an entry. That includes the keys that are known to have no value. */
  get size(): number {
    return partsOf(this).values.size;
  }

  /** The value of `key`, or `undefined` if `loadMany` gave none. */
  get(key: K): Promise<V | undefined> {
    return partsOf(this).batcher.get(key);
  }

  /** The values of `keys`, position by position. */
  async getMany(keys: BatchList<K>): Promise<(V | undefined)[]> {
    return Promise.all(readList('keys', keys).map((key) => this.get(key)));
  }

  /** The values of the keys that `loadKeys` gives for `query`. Keys with no value are left out. */
  async getByQuery(query: Q, loadKeys: (query: Q) => BatchReply<K>): Promise<V[]> {
    checkFunction(NAME, 'loadKeys', loadKeys);
    const keys = await partsOf(this).queries.get(query, async () =>
      readList('the result of loadKeys', await loadKeys(query)),
    );
    return existing(await this.getMany(keys));
  }

  /** The values that `loadValues` gives for `query`. They are cached too. This needs `keyOf`. */
  async getValuesByQuery(
    query: Q,
    loadValues: (query: Q) => BatchReply<V | null | undefined>,
  ): Promise<V[]> {
    checkFunction(NAME, 'loadValues', loadValues);
    const parts = partsOf(this);
    const { keyOf } = parts;
    if (!keyOf) invalid(NAME, 'keyOf', 'a function for getValuesByQuery', keyOf);
    let loaded: V[] | undefined;
    const remembered = await parts.queries.get(query, async () => {
      const { changes } = parts;
      const version = parts.batcher.nextVersion();
      const { keys, values } = readKeyed(
        'the result of loadValues',
        await loadValues(query),
        keyOf,
      );
      if (changes === parts.changes) {
        for (const [index, key] of keys.entries()) parts.values.offer(key, values[index], version);
      }
      loaded = values;
      return keys;
    });
    return loaded ?? existing(await this.getMany(remembered));
  }

  /** The value of `key` if it is there now. It neither loads nor counts as a use. */
  peek(key: K): V | undefined {
    return partsOf(this).values.peek(key);
  }

  /** Whether `key` has an entry. It does not count as a use. */
  has(key: K): boolean {
    return partsOf(this).values.has(key);
  }

  /** Stores `value`, and starts its `ttl` afresh. No load that is running will replace it. */
  set(key: K, value: V, options?: CacheSetOptions | null): this {
    const parts = partsOf(this);
    parts.values.set(key, value, options);
    parts.changes++;
    return this;
  }

  /** Forgets `key`, so that it is loaded again. Tells whether it had an entry. */
  delete(key: K): boolean {
    const parts = partsOf(this);
    parts.changes++;
    return parts.values.delete(key);
  }

  /** Forgets which keys `query` gave, but not their values. Tells whether it was remembered. */
  deleteQuery(query: Q): boolean {
    const parts = partsOf(this);
    parts.changes++;
    return parts.queries.delete(query);
  }

  /** Forgets every value and query. The callers of a load still get its outcome. */
  clear(...none: []): void {
    const parts = partsOf(this);
    parts.values.clear(none);
    parts.queries.clear(none);
    parts.changes++;
  }

  /** Frees the expired values and queries now, without waiting for the next call or the timer. */
  deleteExpired(): void {
    const { values, queries } = partsOf(this);
    values.deleteExpired();
    queries.deleteExpired();
  }
}

const existing = <V>(values: (V | undefined)[]): V[] =>
  values.filter((value) => value !== undefined);
