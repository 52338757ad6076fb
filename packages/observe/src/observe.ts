import {
  checkFunction,
  checkKeys,
  forwarder,
  invalid,
  isPlainObject,
  signalArgument,
  throwIfAborted,
} from '@asynclets/core';

/** The outcome of one call, as `onSettled` gets it. */
export type Observation<T = unknown, Args = unknown[]> = (
  | { status: 'fulfilled'; value: T }
  | { status: 'rejected'; reason: unknown }
) & {
  /** How many milliseconds the function took, not counting the hooks. It is 0 if it never started. */
  duration: number;
  /** The arguments of the call. */
  args: Args;
};

/** The hooks of `observe`. Each one is awaited, and what it returns is ignored. */
export interface ObserveHooks<T = unknown, Args extends unknown[] = unknown[]> {
  /** Runs first, with the call's arguments. If it fails, the function is not called. */
  onBefore?: ((...args: Args) => unknown) | undefined;
  /** Runs after the function has succeeded, with its result. */
  onSuccess?: ((value: T) => unknown) | undefined;
  /** Gets the error if the function, `onBefore` or `onSuccess` fails. The call still rejects. */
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
  // The other keys of a class's instance are its own state.
  if (isPlainObject(hooks)) checkKeys('observe', hooks, HOOK_NAMES);
}

/**
 * Builds an async function that calls `fn` with hooks around it. It resolves with the result of `fn`,
 * or rejects with the first error from `fn` or a hook.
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
        throwIfAborted(signalArgument(args)?.signal);
      }
      const start = performance.now();
      try {
        value = await forward(fn);
      } finally {
        duration = performance.now() - start;
      }
      await hooks.onSuccess?.(value);
    } catch (reason) {
      // The caller must get the first error, so errors from these two hooks are dropped.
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
