import { checkFunction, forwarder, invalid, signalCarrier, throwIfAborted } from '@asynclets/core';

/** What `onSettled` is told of a call. */
export type Observation<T = unknown, Args = unknown[]> = (
  | { status: 'fulfilled'; value: T }
  | { status: 'rejected'; reason: unknown }
) & {
  /** How many milliseconds the function took, without the hooks. 0 if it did not start. */
  duration: number;
  args: Args;
};

/** Each hook is awaited, and what it returns is ignored. */
export interface ObserveHooks<T = unknown, Args extends unknown[] = unknown[]> {
  /** Gets the arguments. If it fails, the function is not called. */
  onBefore?: ((...args: Args) => unknown) | undefined;
  onSuccess?: ((value: T) => unknown) | undefined;
  /** Gets a failure of the function, `onBefore` or `onSuccess`. The call still fails with it. */
  onError?: ((error: unknown) => unknown) | undefined;
  /** Runs last, whatever happened. */
  onSettled?: ((observation: Observation<T, Args>) => unknown) | undefined;
}

const HOOK_NAMES = ['onBefore', 'onSuccess', 'onError', 'onSettled'] as const;

function checkHooks(hooks: ObserveHooks): void {
  if (!hooks || typeof hooks !== 'object') {
    invalid('observe', 'hooks', 'an object such as { onSuccess, onError }', hooks);
  }
  for (const name of HOOK_NAMES) {
    if (hooks[name] !== undefined) checkFunction('observe', name, hooks[name]);
  }
}

/**
 * Builds an async function that calls `fn` with hooks around it. It gives what `fn` gives, or fails
 * with the first failure of `fn` or a hook.
 *
 * @example
 * const double = observe(async (n: number) => n * 2, {
 *   onSettled: ({ args, status }) => console.log(args, status),
 * });
 * await double(21); // => [ 21 ] fulfilled
 */
export function observe<Args extends unknown[], R, This = unknown>(
  fn: (this: This, ...args: Args) => R,
  hooks: NoInfer<ObserveHooks<Awaited<R>, Args>>,
): (this: This, ...args: Args) => Promise<Awaited<R>>;
export function observe(fn: unknown, hooks: ObserveHooks): unknown {
  checkFunction('observe', 'fn', fn);
  checkHooks(hooks);

  return async function observed(this: unknown, ...args: unknown[]): Promise<unknown> {
    const forward = forwarder(observed, this, args);
    let duration = 0;
    let value: unknown;
    try {
      if (hooks.onBefore) {
        await hooks.onBefore(...args);
        throwIfAborted(signalCarrier(args)?.signal);
      }
      const start = performance.now();
      try {
        value = await forward(fn);
      } finally {
        duration = performance.now() - start;
      }
      await hooks.onSuccess?.(value);
    } catch (reason) {
      // As with `onProgress`, a hook's failure does not replace the one that it was told of.
      try {
        await hooks.onError?.(reason);
      } catch {}
      try {
        await hooks.onSettled?.({ status: 'rejected', reason, duration, args });
      } catch {}
      throw reason;
    }
    await hooks.onSettled?.({ status: 'fulfilled', value, duration, args });
    return value;
  };
}
