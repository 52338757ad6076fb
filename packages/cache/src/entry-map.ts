import type { Entry } from './entry.js';

/** Up to this size, deleting from a `Map` is cheap in any order. */
const SMALL = 32;

/**
 * The entries of a store, by id.
 *
 * In V8, a deleted key stays in its `Map`'s hash chain until the table is rebuilt, which is rare if
 * the table is large. A key that is deleted and set over and over makes that chain ever longer. So
 * a large map only empties the key's slot, and drops such slots once they outnumber the entries.
 */
export class EntryMap<K> {
  #slots = new Map<unknown, Entry<K> | undefined>();
  #entryCount = 0;
  /** An empty slot must not keep an object alive, so it goes under a placeholder for that object. */
  #placeholders: WeakMap<object, object> | undefined;

  get(id: unknown): Entry<K> | undefined {
    return this.#slots.get(this.#slotOf(id));
  }

  /** Adds an entry whose id has none. */
  add(entry: Entry<K>): void {
    this.#slots.set(this.#slotOf(entry.id), entry);
    this.#entryCount++;
  }

  /** Removes an entry that is in the map. */
  delete({ id }: Entry<K>): void {
    this.#entryCount--;
    if (this.#slots.size <= SMALL) {
      this.#slots.delete(id);
      return;
    }
    if (Object(id) === id && this.#slotOf(id) === id) {
      this.#slots.delete(id);
      this.#placeholders ??= new WeakMap();
      this.#placeholders.set(id as object, {});
    }
    this.#slots.set(this.#slotOf(id), undefined);
    if (this.#slots.size > 2 * this.#entryCount) this.drain((entry) => this.add(entry));
  }

  /** Empties the map, and then calls `visit` with each entry that it had. */
  drain(visit: (entry: Entry<K>) => void): void {
    const slots = this.#slots;
    this.#slots = new Map();
    this.#entryCount = 0;
    this.#placeholders = undefined;
    for (const entry of slots.values()) if (entry) visit(entry);
  }

  #slotOf(id: unknown): unknown {
    return this.#placeholders?.get(id as object) ?? id;
  }
}
