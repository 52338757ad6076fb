/** The options of `debounce`. */
export interface DebounceOptions {
  /** The most milliseconds from the first call of a burst until `fn` runs. Default `Infinity`. */
  maxWait?: number | undefined;
  /**
   * Runs the first call of a burst at once, and the last at its end if there were more. With
   * `maxWait` that is a throttle. Default `false`.
   */
  leading?: boolean | undefined;
  /**
   * With `false`, only the first call of a burst runs, and the later callers get its outcome. That
   * guards against a double click. It needs `leading`. Default `true`.
   */
  trailing?: boolean | undefined;
  /**
   * By default `fn` never runs twice at once: a burst that is due while `fn` runs goes on taking
   * calls, and starts when `fn` ends. With `true`, it starts at once.
   */
  overlap?: boolean | undefined;
}

/** What `debounce` makes of a function that takes `A` and returns `R`. */
export interface Debounced<A extends unknown[], R, This = unknown> {
  (this: This, ...args: A): Promise<Awaited<R>>;
  /** True while a burst waits for `fn` to be called. */
  readonly pending: boolean;
  /**
   * Waits for the running call, runs the waiting burst, and gives the result of the last of those, or
   * `undefined` if there is neither. With `overlap`, it ignores the running call.
   */
  flush(): Promise<Awaited<R> | undefined>;
  /** Drops the waiting burst. Its callers fail with an `AbortError`, which they may ignore. */
  cancel(): void;
}
