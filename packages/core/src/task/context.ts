// A context looks like the plain object `{ signal }`. It is a proxy, so that the signal can be made
// on first use: an `AbortController` costs as much as a hundred tasks. `Task` is its handler.

/** A registered symbol, so that the ESM and CommonJS copies of core know each other's contexts. */
export const ORIGIN = /* @__PURE__ */ Symbol.for('asynclets.origin');

/** The object behind a context's proxy. `signal` is filled in when it is first read. */
export interface ContextFields {
  signal: AbortSignal | undefined;
  attempt?: number;
}

/** The function that a context was handed to, and how many of its last arguments were ours. */
export interface Callee {
  fn: unknown;
  /** 1 for the context alone, 2 for an index and the context, and 0 if the user passed them. */
  added: number;
}

/** What a context tells our own wrappers. No spread, log or list of keys shows it. */
export interface Origin {
  readonly signal: AbortSignal;
  callee: Callee | undefined;
}

/**
 * The origin of `value`, if it is a context or a `done` that has a signal. `signal` is looked for
 * first, because a user's proxy, such as an RPC client, may give an answer for any key.
 */
export const originOf = (value: unknown): Origin | undefined =>
  Object(value) === value && 'signal' in (value as object)
    ? (value as { [ORIGIN]?: Origin })[ORIGIN]
    : undefined;
