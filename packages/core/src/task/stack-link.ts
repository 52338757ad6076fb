// When a task throws after an `await`, V8 adds to the stack the functions that are waiting for it.
// It finds them by walking from each pending promise to its only handler, and it can walk through
// `await`, `then`, `Promise.all` and a handler that is another promise's resolve function.
import { ignore } from '../values.js';

/** A promise that is resolved with this stays pending, and nothing holds on to it. */
// biome-ignore lint/suspicious/noThenProperty: it is a thenable on purpose
export const NEVER = { then: ignore };

const stayPending = (): unknown => NEVER;

/**
 * Lets V8 walk from `pending`, which must not reject, to the promise of `resolve`. This is the one
 * way to make such a link, because it can never call `resolve`.
 */
export function linkStack(
  pending: Promise<unknown>,
  resolve: ((value: never) => void) | undefined,
): void {
  if (resolve) pending.then(stayPending).then(resolve as () => void);
}
