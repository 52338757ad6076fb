/** One day. Any wait would do, as long as `setTimeout` takes it. */
const WAIT = 86_400_000;

/** Keeps the process alive, as a timer that never fires would. Returns a function that stops that. */
export function keepAlive(): () => void {
  let timer = setTimeout(renew, WAIT);
  function renew(this: unknown): void {
    // A fake timer passes no `this`. Set again, it would keep `runAllTimers()` from ever ending.
    if (this) timer = setTimeout(renew, WAIT);
  }
  return () => clearTimeout(timer);
}
