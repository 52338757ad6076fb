import { checkFunction, forwarder } from '@asynclets/core';

/** The heading that V8 gives a stack, and the frame of the wrapper itself. */
const OWN_LINES = /^(Error.*\n)?.*\n?/;

function addTrace(error: unknown, callSite: Error): void {
  const stack = (error as Error | undefined)?.stack;
  const frames = callSite.stack?.replace(OWN_LINES, '');
  const trace = `\nCalled from:\n${frames}`;
  // A cached error can fail many calls, and its stack must not gain the same frames each time.
  if (typeof stack === 'string' && frames && !stack.includes(trace)) {
    // Unlike an assignment, this does not throw if the error is frozen.
    Reflect.set(error as Error, 'stack', stack + trace);
  }
}

/**
 * Builds an async function that calls `fn`. If `fn` fails, the caller's frames are added to the
 * error's stack. Use it for errors made in a timer or an event, whose stacks do not show the caller.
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
