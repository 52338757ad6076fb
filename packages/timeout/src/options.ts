/** The options of `timeout`. */
export interface TimeoutOptions {
  /** Ends the call with `signal.reason`, and aborts the task. */
  signal?: AbortSignal | undefined;
  /**
   * With `false`, a task that is left running does not hold the owner of `signal`, such as a lock or a
   * scope. With `true`, an abort waits for the task under any signal, until the deadline plus `grace`.
   */
  drain?: boolean | undefined;
  /**
   * How many milliseconds the caller waits for the task after the deadline has aborted it. If it
   * succeeds in that time, the call gives its result. By default only a saga's step waits, with no end.
   */
  grace?: number | undefined;
}
