/** The reason of an aborted signal. Older signals and polyfills have none, so one is made. */
export const reasonOf = (signal: AbortSignal): unknown =>
  signal.reason === undefined
    ? Object.assign(Error('This operation was aborted'), { name: 'AbortError' })
    : signal.reason;

/** `signal.throwIfAborted()`, which older signals and polyfills lack. */
export function throwIfAborted(signal: AbortSignal | null | undefined): void {
  if (signal?.aborted) throw reasonOf(signal);
}

/** An error such as `AbortError`. It is a `DOMException` where the runtime has that class. */
export const namedError = (name: string, message: string): Error =>
  typeof DOMException === 'function'
    ? new DOMException(message, name)
    : Object.assign(Error(message), { name });

type PostponedAbort = [controller: AbortController, reason: unknown];

const DEEPEST_ABORT = 50;
let depth = 0;
const postponed: PostponedAbort[] = [];

/**
 * Aborts one of our own signals. Its listeners may abort further signals, one for each level of
 * nested calls. Very deep levels wait until the stack has unwound, so that it cannot overflow.
 */
export function abort(controller: AbortController, reason: unknown): void {
  if (depth > DEEPEST_ABORT) {
    postponed.push([controller, reason]);
    return;
  }
  // A polyfill ignores the argument of `abort`.
  const { signal } = controller;
  if (!('reason' in signal)) {
    Object.assign(signal, { reason: reason === undefined ? reasonOf(signal) : reason });
  }
  depth++;
  try {
    controller.abort(reason);
    while (depth === 1 && postponed.length) abort(...(postponed.pop() as PostponedAbort));
  } finally {
    depth--;
  }
}
