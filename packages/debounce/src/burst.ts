import {
  type AnyFunction,
  type Forward,
  ignore,
  type MaybeSignal,
  SharedCall,
} from '@asynclets/core';

/** The calls that share one run of the debounced function. */
export interface Burst {
  /** The outcome of the run, or `undefined` if every caller left first. It may be ignored. */
  readonly outcome: Promise<unknown>;
  /** Adds a call. `forward` holds its arguments. */
  join(signal: MaybeSignal, forward: Forward): Promise<unknown>;
  /** Calls `fn` with the arguments of the last call that has not left. `onEnd` hears when it ends. */
  run(fn: AnyFunction, onEnd: () => void): void;
  /** Fails every call of a burst that has not run. */
  cancel(reason: unknown): void;
}

/** `onEmpty` is called if every caller leaves before the run. What it returns is the outcome. */
export function createBurst(onEmpty: () => unknown): Burst {
  /**
   * The calls whose arguments may yet be used, in order, by signal. Calls that share a signal leave
   * together, so only the last of them counts. A call with no signal never leaves.
   */
  const usable = new Map<MaybeSignal, Forward>();
  /** The promise of the last call with each signal. */
  const lastCalls = new Map<MaybeSignal, Promise<unknown>>();
  let hasRun = false;
  let settle: (failed: boolean, outcome: unknown) => void;
  const outcome = new Promise((resolve, reject) => {
    settle = (failed, value) => (failed ? reject : resolve)(value);
  });
  outcome.catch(ignore);
  const shared = new SharedCall(() => {
    if (!hasRun) settle(false, onEmpty());
    return true;
  });

  // This is outside `join`, where a closure would keep the call's arguments alive.
  const forget = (signal: MaybeSignal) => (): unknown => usable.delete(signal);

  return {
    outcome,
    join(signal, forward) {
      if (signal) usable.delete(signal);
      else usable.clear();
      usable.set(signal, forward);
      const promise = shared.join([signal], forget(signal));
      // The later call gets every failure that the earlier one does, so only it must be handled.
      lastCalls.get(signal)?.catch(ignore);
      lastCalls.set(signal, promise);
      return promise;
    },
    run(fn, onEnd) {
      shared.start(
        (context) => {
          const forward = [...usable.values()].pop() as Forward;
          hasRun = true;
          usable.clear();
          return forward(fn, context);
        },
        undefined,
        (failed, value) => {
          settle(failed, value);
          onEnd();
        },
      );
    },
    cancel(reason) {
      shared.cancel(reason);
      settle(true, reason);
    },
  };
}
