import { SharedCall } from '@asynclets/cache/internal';
import {
  type AnyFunction,
  checkDuration,
  checkFunction,
  checkOptions,
  forwarder,
  ignore,
  namedError,
  reasonOf,
  signalCarrier,
  startTimer,
} from '@asynclets/core';

/** The options of `debounce`. */
export interface DebounceOptions {
  /** The most milliseconds from the first call of a burst until `fn` runs. Default `Infinity`. */
  maxWait?: number | undefined;
}

/** What `debounce` makes of a function that takes `A` and returns `R`. */
export interface Debounced<A extends unknown[], R, This = unknown> {
  (this: This, ...args: A): Promise<Awaited<R>>;
  /** Runs the waiting burst now, and gives its result. Gives `undefined` if none is waiting. */
  flush(): Promise<Awaited<R> | undefined>;
  /** Drops the waiting burst. Its callers fail with an `AbortError`, which they may ignore. */
  cancel(): void;
}

/**
 * Makes a function that waits until it has not been called for `ms` milliseconds, and then calls
 * `fn` once, with the latest arguments. Every caller of that burst gets the result. If a call's
 * last argument has a `signal`, aborting it takes that call out of the burst.
 *
 * @example
 * const search = debounce(async (text: string) => `results for ${text}`, 10);
 * console.log(await Promise.all([search('a'), search('ab')]));
 * // => [ 'results for ab', 'results for ab' ]
 */
export function debounce<A extends unknown[], R, This = unknown>(
  fn: (this: This, ...args: A) => R,
  ms: number,
  options?: DebounceOptions | null,
): Debounced<A, R, This>;
export function debounce(fn: AnyFunction, ms: number, options?: DebounceOptions | null): unknown {
  checkFunction('debounce', 'fn', fn);
  checkDuration('debounce', 'ms', ms);
  checkOptions('debounce', options, '{ maxWait: 1000 }', ['maxWait']);
  const { maxWait = Infinity } = options ?? {};
  checkDuration('debounce', 'maxWait', maxWait);

  /** The burst that is still taking callers. */
  let waiting: SharedCall | undefined;
  let stopQuietTimer = ignore;
  let stopMaxWaitTimer = ignore;

  const runAfter = (wait: number): (() => void) =>
    wait < Infinity ? startTimer(wait, run) : ignore;

  function openBurst(): SharedCall {
    const burst = new SharedCall('debounce', () => {
      if (waiting === burst) closeBurst();
      return true;
    });
    stopMaxWaitTimer = runAfter(maxWait);
    return burst;
  }

  function closeBurst(): SharedCall | undefined {
    const burst = waiting;
    waiting = undefined;
    stopQuietTimer();
    stopMaxWaitTimer();
    return burst;
  }

  function run(): void {
    closeBurst()?.start((forward, context) => forward(fn, context));
  }

  function debounced(this: unknown, ...args: unknown[]): Promise<unknown> {
    const forward = forwarder(debounced, this, args);
    const signal = signalCarrier(args)?.signal;
    if (signal?.aborted) return Promise.reject(reasonOf(signal));
    waiting ??= openBurst();
    stopQuietTimer();
    stopQuietTimer = runAfter(ms);
    return waiting.join([signal], forward);
  }

  return Object.assign(debounced, {
    flush(): Promise<unknown> {
      const outcome = waiting?.watch() ?? Promise.resolve();
      run();
      return outcome;
    },
    cancel(): void {
      closeBurst()?.cancel(namedError('AbortError', 'debounce: the call was cancelled'));
    },
  });
}
