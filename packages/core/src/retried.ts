// `withRetry` gives each attempt the same arguments, but a Request, an iterator or a stream can be
// read only once. While such a call lasts, those arguments are in a table where their readers can find them.
// It is kept on `globalThis` for the ESM and CommonJS copies to share, and is made at its first use.

const TABLE = /* @__PURE__ */ Symbol.for('asynclets.retried');

/** What is known of one such argument. */
export interface Retried {
  /** How many calls of `withRetry` have it now. */
  calls: number;
  /** One of our functions has taken it as its input, so it cannot give those items again. */
  isRead?: boolean;
}

type Global = { [TABLE]?: WeakMap<object, Retried> };

/** The entry of `value`, if it is an argument of a `withRetry` call that has not ended. */
export const findRetried = (value: unknown): Retried | undefined =>
  (globalThis as Global)[TABLE]?.get(value as object);

/** Call this before reading an input, which may be the iterator of a `withRetry` call. */
export function noteReading(input: unknown): void {
  const entry = findRetried(input);
  if (entry) entry.isRead = true;
}

export function addRetried(value: object): void {
  const global = globalThis as Global;
  global[TABLE] ??= new WeakMap();
  const entry = findRetried(value) ?? { calls: 0 };
  entry.calls++;
  global[TABLE].set(value, entry);
}

export function removeRetried(value: object): void {
  const entry = findRetried(value) as Retried;
  entry.calls--;
  if (entry.calls === 0) (globalThis as Global)[TABLE]?.delete(value);
}

/** True for an iterator or a stream, which gives its items only once. */
export function isOneShot(input: object): boolean {
  const isIterable = Symbol.iterator in input || Symbol.asyncIterator in input;
  return (isIterable && ('next' in input || 'pipe' in input)) || 'getReader' in input;
}
