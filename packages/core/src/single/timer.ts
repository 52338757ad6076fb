/** Above this, `setTimeout` fires at once. It is a literal so that bundlers can drop it if unused. */
const LONGEST_TIMEOUT = 0x7fff_ffff;

/**
 * Timers count whole milliseconds on a coarse clock, so one can fire up to this much early. A larger
 * gap means that a test has replaced the timers or the clock, and then the timer is believed.
 */
const LARGEST_SHORTFALL = 2;

/**
 * Calls `onTime` after `ms`, however long that is, and never sooner by `performance.now()`. Returns
 * a function that cancels it. `Infinity` sets no timer.
 */
export function startTimer(ms: number, onTime: () => void): () => void {
  const deadline = performance.now() + ms;
  let timer: ReturnType<typeof setTimeout> | undefined;
  // There is a bound, because a test may have frozen `performance.now()`.
  let extensionsLeft = 3;

  function finish(this: unknown): void {
    const shortfall = deadline - performance.now();
    // A real timer passes itself or the global object as `this`, and a fake one passes nothing. A
    // fake one must not be set again, because the test may never advance its clock any further.
    if (this && shortfall > 0 && shortfall <= LARGEST_SHORTFALL && extensionsLeft--) {
      timer = setTimeout(finish, Math.ceil(shortfall));
    } else onTime();
  }

  const wait = (left: number): void => {
    timer =
      left > LONGEST_TIMEOUT
        ? setTimeout(wait, LONGEST_TIMEOUT, left - LONGEST_TIMEOUT)
        : setTimeout(finish, left);
  };
  // `setTimeout` would drop the fraction.
  if (ms < Infinity) wait(Math.ceil(ms));
  return () => clearTimeout(timer);
}
