import {
  callSoon,
  checkFunction,
  createLine,
  firstInLine,
  invalid,
  joinLine,
  leaveLine,
} from '@asynclets/core';
import { Entry } from './entry.js';
import { EntryMap } from './entry-map.js';
import { Expiry } from './expiry.js';
import type { CacheLoader, CacheOptions, CacheSetOptions, Ttl } from './options.js';
import { Settings } from './settings.js';

/** The entries of a cache, from the start of a load until they expire or are evicted. */
export class Store<K, V> {
  readonly settings: Settings<K, V>;
  /** Hears that an entry, stored or loading, has been added or removed. */
  declare onChange?: (key: K, isAdded: boolean) => void;
  /** It holds both the stored entries and those that are loading. */
  readonly #entries = new EntryMap<K>();
  #storedCount = 0;
  /**
   * The least recently used entry is first. A `Map` is too slow for this: to find its first key, it
   * steps over every key deleted since it last resized.
   */
  #byUse = createLine<Entry<K>>();
  readonly #expiry = new Expiry<Entry<K>>(
    () => this.settings.now(),
    (entry) => this.#evict(entry),
  );
  /** The highest version of any entry that has expired or been evicted. */
  #newestEvicted = 0;

  constructor(name: string, options: CacheOptions<K, V, Ttl<V>>) {
    this.settings = new Settings(name, options);
  }

  get size(): number {
    this.deleteExpired();
    return this.#storedCount;
  }

  /** The entry with this id, stored or loading. */
  find(id: unknown): Entry<K> | undefined {
    this.#expiry.check();
    return this.#entries.get(id);
  }

  /** Reads the entry of `key`, or starts its load. A stored value comes back without a promise. */
  get(key: K, load = this.settings.load): V | Promise<V> {
    const { settings } = this;
    if (load !== undefined) checkFunction(settings.name, 'load', load);
    const id = settings.idOf(key);
    const entry = this.find(id);
    if (entry) return this.read(entry);
    if (!load) invalid(settings.name, 'load', 'a function when the key is missing', load);
    return this.run(this.begin(key, id), load);
  }

  /** Returns or throws the entry's outcome, which counts as a use. While it loads, gives a promise. */
  read(entry: Entry<K>): V | Promise<V> {
    if (entry.isStarting) throw Error(`${this.settings.name}: a load cannot get its own key`);
    if (entry.state !== 'stored') return entry.wait() as Promise<V>;
    if (entry.next) {
      leaveLine(entry);
      joinLine(this.#byUse, entry);
    }
    if (entry.failed) throw entry.outcome;
    return entry.outcome as V;
  }

  /** Adds a loading entry for an id that has none. End it with `run` or `finish`. */
  begin(key: K, id: unknown): Entry<K> {
    const entry = new Entry(key, id);
    this.#entries.add(entry);
    this.onChange?.(key, true);
    return entry;
  }

  /** Calls the loader of a new entry, and gives a promise of the outcome. */
  run(entry: Entry<K>, load: CacheLoader<K, V>): Promise<V> {
    let result: Promise<unknown>;
    entry.isStarting = true;
    try {
      result = Promise.resolve(load(entry.key));
    } catch (error) {
      result = Promise.reject(error);
    }
    entry.isStarting = false;
    return result.then(
      (value) => this.#endRun(entry, false, value),
      (error) => this.#endRun(entry, true, error),
    );
  }

  /** Ends a load that was made without `run`, and gives its callers the outcome. */
  finish(entry: Entry<K>, failed: boolean, outcome: unknown): void {
    this.#record(entry, failed, outcome);
    entry.settle();
  }

  peek(key: K): V | undefined {
    const entry = this.find(this.settings.idOf(key));
    return entry?.failed ? undefined : (entry?.outcome as V | undefined);
  }

  has(key: K): boolean {
    return this.find(this.settings.idOf(key))?.state === 'stored';
  }

  set(key: K, value: V, options?: CacheSetOptions | null, version = 0): void {
    const id = this.settings.idOf(key);
    const ttl = this.settings.ttlOf(value, options);
    this.#deleteId(id);
    const entry = this.begin(key, id);
    entry.version = version;
    entry.outcome = value;
    try {
      this.#keep(entry, ttl);
    } catch (error) {
      // The user's clock has failed. If the entry stayed, it would be taken for a running load.
      this.remove(entry);
      throw error;
    }
  }

  /** Stores a value that was loaded elsewhere, unless a later load of its key may have started. */
  offer(key: K, value: V, version: number): void {
    const newest = this.find(this.settings.idOf(key))?.version ?? this.#newestEvicted;
    if (newest !== 'queued' && newest <= version) this.set(key, value, null, version);
  }

  delete(key: K): boolean {
    return this.#deleteId(this.settings.idOf(key));
  }

  /** Takes an entry out of the store. If it is loading, its outcome will not be stored. */
  remove(entry: Entry<K>): void {
    if (entry.state === 'gone') return;
    if (entry.state === 'stored') this.#storedCount--;
    entry.state = 'gone';
    this.#entries.delete(entry);
    this.onChange?.(entry.key, false);
    if (entry.next) leaveLine(entry);
    if (entry.deadline) this.#expiry.remove(entry.deadline);
  }

  clear(keys: readonly unknown[]): void {
    // In some libraries `clear(key)` forgets one key. Ignoring the key here would forget them all.
    for (const key of keys) {
      invalid(this.settings.name, 'the key', 'given to delete, not to clear', key);
    }
    this.#entries.drain((entry) => {
      entry.state = 'gone';
      this.onChange?.(entry.key, false);
    });
    this.#storedCount = 0;
    this.#byUse = createLine();
    this.#expiry.clear();
  }

  deleteExpired(): void {
    this.#expiry.check();
  }

  #deleteId(id: unknown): boolean {
    const entry = this.find(id);
    const wasStored = entry?.state === 'stored';
    if (entry) this.remove(entry);
    return wasStored;
  }

  #endRun(entry: Entry<K>, failed: boolean, outcome: unknown): V {
    this.#record(entry, failed, outcome);
    // The caller that started the load asked first, so those that joined it hear a moment later.
    if (entry.callerCount) callSoon(() => entry.settle());
    if (entry.failed) throw entry.outcome;
    return entry.outcome as V;
  }

  /** Notes the outcome of a load, and stores it unless the entry has been removed. */
  #record(entry: Entry<K>, failed: boolean, outcome: unknown): void {
    try {
      const isWanted = entry.state === 'loading' && (!failed || this.settings.cacheErrors);
      if (isWanted) this.#keep(entry, this.settings.ttlOf(outcome as V));
      else this.remove(entry);
      entry.failed = failed;
      entry.outcome = outcome;
    } catch (error) {
      // The user's `ttl` function or clock has failed.
      this.remove(entry);
      this.#record(entry, true, error);
    }
  }

  #keep(entry: Entry<K>, ttl: number): void {
    if (ttl <= 0) this.#evict(entry);
    // The user's `ttl` function may also have removed the entry.
    if (entry.state === 'gone') return;
    const { max } = this.settings;
    if (max < Infinity) {
      if (this.size === max) this.#evict(firstInLine(this.#byUse) as Entry<K>);
      joinLine(this.#byUse, entry);
    }
    if (ttl < Infinity) entry.deadline = this.#expiry.add(entry, ttl);
    entry.state = 'stored';
    this.#storedCount++;
  }

  #evict(entry: Entry<K>): void {
    // Only an entry that has an outcome is evicted, so it is not queued.
    this.#newestEvicted = Math.max(this.#newestEvicted, entry.version as number);
    this.remove(entry);
  }
}
