// The marks that we put on signals, contexts and sources. They are registered symbols, so that the full engine,
// the mini kernels, and the ESM and CommonJS copies of each all understand one another.
import type { Waiter } from './holds.js';

/** The key under which a task's signal has its `Waiter`. */
export const WAITER = /* @__PURE__ */ Symbol.for('asynclets.waiter');

/** The key under which a task's context has its `Origin`. */
export const ORIGIN = /* @__PURE__ */ Symbol.for('asynclets.origin');

/** The key under which any signal has the mini calls that listen to it. */
export const LISTENERS = /* @__PURE__ */ Symbol.for('asynclets.abort');

/** The key that an iterator or a stream has once it is used up, and so has the error that says so. */
export const SPENT = /* @__PURE__ */ Symbol.for('asynclets.spent');

/** The key under which `done` has its task, once that task has returned a promise. */
export const TASK = /* @__PURE__ */ Symbol.for('asynclets.task');

/** The key of an error that no further attempt can cure, because it is a mistake in the call. */
export const MISUSE = /* @__PURE__ */ Symbol.for('asynclets.misuse');

/** The key under which our own `HttpError` has the milliseconds that its server asks us to wait. */
export const RETRY_AFTER = /* @__PURE__ */ Symbol.for('asynclets.retryAfter');

/** A signal that may be a task's, and may then say who waits for that task. */
export type TaskSignal = AbortSignal & { [WAITER]?: Waiter | undefined };

/** What a context tells our own wrappers. No spread, log or list of keys shows it. */
export interface Origin {
  /** The function that the context was handed to. */
  fn: unknown;
  /** How many of its last arguments were ours: 1 for the context alone, which is the default. */
  added?: number;
  /** It is one of those, but the user passed it, so only a function that cannot take it may drop it. */
  isFromUser?: boolean | undefined;
  /** The `done` that the outermost wrapper was given, which this context has replaced. */
  done?: unknown;
}
