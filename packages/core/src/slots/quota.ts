/** A limit that counts jobs by their weight: a rate, or a limiter's slots. */
export interface Quota {
  /** The most weight that it allows. */
  count: number;
  /** How much more weight may start now. */
  room(): number;
  /** Keeps room for a job that has been given its turn. */
  reserve(weight: number): void;
  /** Hears that the job's task has been called, or was skipped because of an abort. */
  confirm?(weight: number, wasCalled: boolean): void;
  /** Hears that the job's task has ended. */
  release?(weight: number): void;
  /** Calls `onRoom` when time may have made room. Without `onRoom`, stops watching. */
  watch?(onRoom: (() => void) | undefined): void;
}
