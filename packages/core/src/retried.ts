// `withRetry` gives each attempt the same arguments, but a Request, an iterator or a stream can be
// read only once. While such a call lasts, those arguments are in a table where their readers can find them.
// It is kept on `globalThis` for the ESM and CommonJS copies to share, and is made at its first use.

const TABLE = /* @__PURE__ */ Symbol.for('asynclets.retried');

/** What is known of one such argument. */
export interface Retried {
  /** How many calls of `withRetry` have it now. */
  calls: number;
  /** Hears that one of our functions is about to read its items. It throws if they are gone. */
  onRead(): void;
}

type Global = { [TABLE]?: WeakMap<object, Retried> };

/** The entry of `value`, if it is an argument of a `withRetry` call that has not ended. */
export const findRetried = (value: unknown): Retried | undefined =>
  (globalThis as Global)[TABLE]?.get(value as object);

/** Call this before reading from an iterator or a stream. It throws if an earlier attempt has. */
export const noteReading = (source: unknown): void => findRetried(source)?.onRead();

/** `[...items]`, for items that may be an iterator. */
export function listItems<T>(items: Iterable<T>): T[] {
  const iterator = items[Symbol.iterator]();
  noteReading(iterator);
  return [...{ [Symbol.iterator]: () => iterator }];
}

/** Adds a call to the entry of `value`, and gives that entry. It is `fresh` if there was none. */
export function addRetried<Entry extends Retried>(value: object, fresh: Entry): Entry {
  const global = globalThis as Global;
  global[TABLE] ??= new WeakMap();
  const entry = (findRetried(value) as Entry | undefined) ?? fresh;
  entry.calls++;
  global[TABLE].set(value, entry);
  return entry;
}

export function removeRetried(value: object): void {
  const entry = findRetried(value) as Retried;
  entry.calls--;
  if (entry.calls === 0) (globalThis as Global)[TABLE]?.delete(value);
}

/** True for a stream of Node or of the web. It reads no property, as a proxy may throw on any. */
export const isStream = (input: object): boolean =>
  ('pipe' in input && Symbol.asyncIterator in input) || 'getReader' in input;

/** True for an iterator. A collection may have a `next` too, but it knows its size. */
export function looksLikeIterator(input: object): boolean {
  const isIterable = Symbol.iterator in input || Symbol.asyncIterator in input;
  return isIterable && 'next' in input && !('length' in input || 'size' in input);
}
