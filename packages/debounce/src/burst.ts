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
  /** Whether every caller has left. */
  isAbandoned(): boolean;
  /** Adds a call. `forward` holds its arguments, which are not used if the burst has run. */
  join(signal: MaybeSignal, forward: Forward): Promise<unknown>;
  /** Calls `fn` with the arguments of a call that has not left. `onEnd` hears when it ends. */
  run(fn: AnyFunction, onEnd: () => void): void;
  /** Fails every call of a burst that has not run. */
  cancel(reason: unknown): void;
}

/**
 * `uses` says whose arguments the run gets. `onEmpty` is called if every caller leaves before the
 * run, and what it returns is the outcome.
 */
export function createBurst(uses: 'first' | 'last', onEmpty: () => unknown): Burst {
  /**
   * The calls whose arguments may yet be used, in order, by signal. Calls that share a signal leave
   * together, so only one of them counts. A call with no signal never leaves.
   */
  const usable = new Map<MaybeSignal, Forward>();
  /** The promise of the last call with each signal. */
  const lastCalls = new Map<MaybeSignal, Promise<unknown>>();
  let hasRun = false;
  let isSettled = false;
  let isAbandoned = false;
  let settle: (failed: boolean, outcome: unknown) => void;
  const outcome = new Promise((resolve, reject) => {
    settle = (failed, value) => {
      isSettled = true;
      (failed ? reject : resolve)(value);
    };
  });
  outcome.catch(ignore);
  const shared = new SharedCall(() => {
    isAbandoned = true;
    if (!hasRun) settle(false, onEmpty());
    return true;
  });

  // This is outside `join`, where a closure would keep the call's arguments alive.
  const forget = (signal: MaybeSignal) => (): unknown => usable.delete(signal);

  function keep(signal: MaybeSignal, forward: Forward): void {
    if (uses === 'last') {
      if (signal) usable.delete(signal);
      else usable.clear();
    }
    if (!usable.has(signal)) usable.set(signal, forward);
  }

  return {
    outcome,
    isAbandoned: () => isAbandoned,
    join(signal, forward) {
      if (isSettled) return outcome;
      if (!hasRun) keep(signal, forward);
      const promise = shared.join([signal], forget(signal));
      // The later call gets every failure that the earlier one does, so only it must be handled.
      lastCalls.get(signal)?.catch(ignore);
      lastCalls.set(signal, promise);
      return promise;
    },
    run(fn, onEnd) {
      shared.start(
        (context) => {
          const forward = [...usable.values()].at(uses === 'first' ? 0 : -1) as Forward;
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
