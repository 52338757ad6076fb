import {
  type AnyFunction,
  checkBoolean,
  checkDuration,
  checkFunction,
  checkOptions,
  forwarder,
  ignore,
  invalid,
  namedError,
  reasonOf,
  signalArgument,
  startTimer,
} from '@asynclets/core';
import { type Burst, createBurst } from './burst.js';
import type { Debounced, DebounceOptions } from './types.js';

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
  checkOptions('debounce', options, '{ maxWait: 1000 }', [
    'maxWait',
    'leading',
    'trailing',
    'overlap',
  ]);
  const { maxWait = Infinity, leading = false, trailing = true, overlap = false } = options ?? {};
  checkDuration('debounce', 'maxWait', maxWait);
  checkBoolean('debounce', 'leading', leading);
  checkBoolean('debounce', 'trailing', trailing);
  checkBoolean('debounce', 'overlap', overlap);
  if (!leading && !trailing) invalid('debounce', 'leading', 'true if trailing is false', leading);

  /** The calls that have not been run. */
  let waiting: Burst | undefined;
  /** They are to run as soon as `running` has ended. */
  let isDue = false;
  /** The outcome of the call of `fn` that is running. It is not kept with `overlap`. */
  let running: Promise<unknown> | undefined;
  /** With `trailing: false`, the burst that has run, and takes the calls until the timers stop. */
  let leader: Burst | undefined;
  /** When `maxWait` passes. It is set exactly while the timers run. */
  let deadline: number | undefined;
  let stopQuietTimer = ignore;
  let stopMaxWaitTimer = ignore;

  function stopTimers(): void {
    deadline = leader = undefined;
    stopQuietTimer();
    stopMaxWaitTimer();
  }

  /** Starts the wait for a pause afresh, and that for `maxWait` if it has not begun. */
  function startTimers(): void {
    if (!deadline) {
      // A timer takes at least a millisecond, so calls in a row share a burst even with `maxWait: 0`.
      deadline = performance.now() + (maxWait || 1);
      stopMaxWaitTimer = startTimer(maxWait, onMaxWait);
    }
    stopQuietTimer();
    // With `ms >= maxWait` this timer is not needed, and if it fired first it would end a throttle.
    if (ms < maxWait) stopQuietTimer = startTimer(ms, endBurst);
  }

  const isPastDeadline = (): boolean => performance.now() >= (deadline ?? Infinity);

  function takeWaiting(): Burst | undefined {
    const burst = waiting;
    waiting = undefined;
    isDue = false;
    return burst;
  }

  function run(): void {
    isDue = !!waiting;
    const burst = !running && takeWaiting();
    if (!burst) return;
    if (!overlap) running = burst.outcome;
    if (!trailing && deadline) leader = burst;
    burst.run(fn, onRunEnd);
  }

  function onRunEnd(): void {
    running = undefined;
    if (isDue) onMaxWait();
  }

  function endBurst(): void {
    stopTimers();
    run();
  }

  function onMaxWait(): void {
    stopTimers();
    // The calls have not paused, so the next one must not count as the first and run at once.
    if (leading && waiting) startTimers();
    run();
  }

  function openBurst(): Burst {
    const burst = createBurst(trailing ? 'last' : 'first', () => {
      if (waiting === burst) {
        takeWaiting();
        if (!leading) stopTimers();
      }
      // Its last caller may leave just as it starts.
      if (running === burst.outcome) running = undefined;
      return running;
    });
    return burst;
  }

  function debounced(this: unknown, ...args: unknown[]): Promise<unknown> {
    const forward = forwarder(debounced, this, args);
    const signal = signalArgument(args)?.signal;
    if (signal?.aborted) return Promise.reject(reasonOf(signal));
    // This call starts afresh if the run that it would share has been aborted, or is too old.
    if (leader && (leader.isAbandoned() || isPastDeadline())) stopTimers();
    const runsAtOnce = trailing ? leading && !deadline : !leader;
    if (!leader) waiting ??= openBurst();
    const promise = (leader ?? (waiting as Burst)).join(signal, forward);
    startTimers();
    if (runsAtOnce) run();
    // A loop of `await`s lets no timer fire.
    else if (isPastDeadline()) onMaxWait();
    return promise;
  }

  debounced.flush = (): Promise<unknown> => {
    const outcome = waiting?.outcome ?? running;
    // It waits for the running call even if the waiting burst is cancelled first.
    const flushed = Promise.allSettled([running]).then(() => outcome);
    flushed.catch(ignore);
    endBurst();
    return flushed;
  };
  debounced.cancel = (): void => {
    stopTimers();
    takeWaiting()?.cancel(namedError('AbortError', 'debounce: the call was cancelled'));
  };
  return Object.defineProperty(debounced, 'pending', { get: () => !!waiting });
}
