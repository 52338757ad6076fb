/**
 * A limit that counts jobs by their weight: a rate, several rates, or a limiter's slots. A job that
 * has no weight is passed as 1.
 */
export interface Quota<Weight = number> {
  /** Whether a job of this weight may start now. */
  fits(weight: Weight): boolean;
  /** Keeps room for a job that has been given its turn. */
  reserve(weight: Weight): void;
  /** Hears that the job's task has been called, or was skipped because of an abort. It may give a record of the start. */
  confirm?(weight: Weight, wasCalled: boolean): unknown;
  /** Hears that the job's task has ended. */
  release?(weight: Weight): void;
  /** Calls `onRoom` when time may have made room. Without `onRoom`, stops watching. */
  watch?(onRoom: (() => void) | undefined): void;
}
