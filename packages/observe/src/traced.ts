import { checkFunction, forwarder } from '@asynclets/core';

/** The heading that V8 gives a stack, and the frame of the wrapper itself. */
const OWN_LINES = /^(Error.*\n)?.*\n?/;

function addTrace(error: unknown, callSite: Error): void {
  const stack = (error as Error | undefined)?.stack;
  const frames = callSite.stack?.replace(OWN_LINES, '');
  const trace = `\nCalled from:\n${frames}`;
  // One error can fail many calls, as a cached one does, and must not grow with each.
  if (typeof stack === 'string' && frames && !stack.includes(trace)) {
    // Unlike an assignment, this does not throw if the error is frozen.
    Reflect.set(error as Error, 'stack', stack + trace);
  }
}

/**
 * Builds an async function that calls `fn`, and if that fails, adds the caller's stack to the
 * error's. Use it where an error comes from a timer or an event, and so does not show who asked.
 *
 * @example
 * const load = traced(() => new Promise((_, reject) => setTimeout(() => reject(new Error('lost')))));
 * const showProfile = () => load();
 * await showProfile().catch((error) => console.log(error.stack.includes('showProfile'))); // => true
 */
export function traced<Args extends unknown[], R, This = unknown>(
  fn: (this: This, ...args: Args) => R,
): (this: This, ...args: Args) => Promise<Awaited<R>>;
export function traced(fn: unknown): unknown {
  checkFunction('traced', 'fn', fn);
  return async function withTrace(this: unknown, ...args: unknown[]): Promise<unknown> {
    const callSite = Error();
    try {
      return await forwarder(withTrace, this, args)(fn);
    } catch (error) {
      addTrace(error, callSite);
      throw error;
    }
  };
}
