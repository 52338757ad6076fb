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
   * With `false`, `fn` never runs twice at once: a burst that is due while `fn` runs goes on taking
   * calls, and starts when `fn` ends. Default `true`.
   */
  overlap?: boolean | undefined;
}

/** What `debounce` makes of a function that takes `A` and returns `R`. */
export interface Debounced<A extends unknown[], R, This = unknown> {
  (this: This, ...args: A): Promise<Awaited<R>>;
  /** True while a burst waits for `fn` to be called. */
  readonly pending: boolean;
  /**
   * Runs the waiting burst now, and gives its result. Gives `undefined` if none is waiting. With
   * `overlap: false` it first waits for the running call, and gives that result if no burst waits.
   */
  flush(): Promise<Awaited<R> | undefined>;
  /** Drops the waiting burst. Its callers fail with an `AbortError`, which they may ignore. */
  cancel(): void;
}
