/**
 * The error of a task that ran out of time, and the reason on its signal. It has the same `name` as
 * the error from `AbortSignal.timeout`, so one check of the name catches both.
 *
 * @example
 * const error = await timeout(new Promise(() => {}), 5).catch((error) => error);
 * console.log(error instanceof TimeoutError && error.ms); // => 5
 */
export class TimeoutError extends Error {
  /** Always `'TimeoutError'`. */
  override readonly name = 'TimeoutError';
  /** The time limit, in milliseconds. */
  declare readonly ms: number;

  constructor(ms: number) {
    super(`Timed out after ${ms} ms`);
    this.ms = ms;
  }
}
