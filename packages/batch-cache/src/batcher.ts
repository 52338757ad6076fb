import type { Entry, Store } from '@asynclets/cache/internal';
import { isThenable } from '@asynclets/core';
import { asap } from '@asynclets/sleep';
import type { BatchList, BatchReply } from './options.js';
import { isError, matchByKey, matchByPosition, NAME } from './reply.js';

interface Loader<K, V> {
  loadMany: (keys: K[]) => BatchReply<unknown>;
  keyOf: ((value: V) => K) | undefined;
  batchSize: number;
}

/** The batch whose `loadMany` is on the stack. Its ids are collected only if that calls `get`. */
interface Sending<K> {
  batch: Entry<K>[];
  ids?: Set<unknown>;
}

/** The further entries that wait for the same key as one entry of a batch. */
type Repeats<K> = Map<Entry<K>, Entry<K>[]>;

/** Gathers the keys that are missed in one turn of the event loop, and loads them in batches. */
export class Batcher<K, V> {
  readonly #store: Store<K, V | undefined>;
  readonly #loader: Loader<K, V>;
  #queued: Entry<K>[] = [];
  #sending: Sending<K> | undefined;
  #version = 0;

  constructor(store: Store<K, V | undefined>, loader: Loader<K, V>) {
    this.#store = store;
    this.#loader = loader;
  }

  /** The version of a load that starts now. It is higher than that of every earlier load. */
  nextVersion(): number {
    return ++this.#version;
  }

  get(key: K): Promise<V | undefined> {
    const store = this.#store;
    try {
      const id = store.settings.idOf(key);
      const entry = store.find(id);
      if (this.#sending && entry?.state !== 'stored') refuseOwnKey(this.#sending, id);
      return Promise.resolve(store.read(entry ?? this.#enqueue(store.begin(key, id))));
    } catch (error) {
      return Promise.reject(error);
    }
  }

  #enqueue(entry: Entry<K>): Entry<K> {
    entry.version = 'queued';
    if (this.#queued.push(entry) === 1) asap(() => this.#sendQueued());
    return entry;
  }

  #sendQueued(): void {
    const { batchSize } = this.#loader;
    const queued = this.#queued;
    this.#queued = [];
    const version = this.nextVersion();
    for (const entry of queued) entry.version = version;
    // A key can only be here twice if its first entry was removed while it waited.
    const repeats = queued.some(({ state }) => state === 'gone') ? findRepeats(queued) : undefined;
    const distinct = repeats ? [...repeats.keys()] : queued;
    for (let start = 0; start < distinct.length; start += batchSize) {
      const batch = distinct.slice(start, start + batchSize);
      this.#sending = { batch };
      batch[0]?.linkStack(this.#load(batch, repeats));
    }
    this.#sending = undefined;
  }

  /** Loads one batch, and finishes its entries. It never rejects. */
  async #load(batch: Entry<K>[], repeats: Repeats<K> | undefined): Promise<void> {
    const { loadMany } = this.#loader;
    let results: unknown[];
    try {
      results = this.#match(await loadMany(batch.map(({ key }) => key)), batch);
    } catch (error) {
      this.#finishEach(batch, repeats, (entry) => this.#store.finish(entry, true, error));
      return;
    }
    this.#finishEach(batch, repeats, (entry, index) => this.#finish(entry, results[index]));
  }

  #match(reply: BatchList<unknown>, batch: Entry<K>[]): unknown[] {
    const { keyOf } = this.#loader;
    return keyOf
      ? matchByKey(reply, batch, keyOf, this.#store)
      : matchByPosition(reply, batch.length);
  }

  #finishEach(
    batch: Entry<K>[],
    repeats: Repeats<K> | undefined,
    finish: (entry: Entry<K>, index: number) => void,
  ): void {
    batch.forEach((entry, index) => {
      finish(entry, index);
      if (repeats) for (const repeat of repeats.get(entry) as Entry<K>[]) finish(repeat, index);
    });
  }

  #finish(entry: Entry<K>, result: unknown): void {
    if (isThenable(result)) {
      Promise.resolve(result).then(
        (awaited) => this.#finish(entry, awaited),
        (error) => this.#store.finish(entry, true, error),
      );
    } else this.#store.finish(entry, !this.#loader.keyOf && isError(result), result ?? undefined);
  }
}

function refuseOwnKey<K>(sending: Sending<K>, id: unknown): void {
  sending.ids ??= new Set(sending.batch.map((entry) => entry.id));
  if (sending.ids.has(id)) throw Error(`${NAME}: loadMany cannot get a key of its own batch`);
}

/** Maps the first entry of each key to the later ones. */
function findRepeats<K>(entries: Entry<K>[]): Repeats<K> {
  const repeats: Repeats<K> = new Map();
  const laterById = new Map<unknown, Entry<K>[]>();
  for (const entry of entries) {
    const later = laterById.get(entry.id);
    if (later) later.push(entry);
    else {
      const none: Entry<K>[] = [];
      laterById.set(entry.id, none);
      repeats.set(entry, none);
    }
  }
  return repeats;
}
