/** The options of `sleep`. A task's context can be passed in their place. */
export interface SleepOptions {
  /** Aborting it ends the wait, and the call rejects with `signal.reason`. */
  signal?: AbortSignal | undefined;
}
