// The options of the mini entries.

/**
 * Rules out options that only the full entry takes, even if they come in a variable. No value has
 * this property, and the compiler's error shows its name. Each option keeps its type from `Full`
 * too, so that mini options can still be passed to a full function.
 */
export type Without<Full> = {
  [Key in keyof Full]?: (Full[Key] & { 'This option needs the full entry': never }) | undefined;
};

/** What the options of every mini function have in common. */
export type MiniSignalOptions = {
  /** Ends the call with `signal.reason`, and aborts the running tasks. */
  signal?: AbortSignal | undefined;
} & Without<{
  drain: boolean;
  onProgress: () => void;
  thisArg: unknown;
  initial: unknown;
  weight: number;
}>;

/** The options of a mini function that runs one task at a time. */
export type MiniSeriesOptions = MiniSignalOptions & Without<{ limit: number; concurrency: number }>;

/** The options of a mini function that runs many tasks at once. */
export type MiniOptions = MiniSignalOptions & {
  /** The most tasks in flight: a positive integer or `Infinity` (the default). */
  limit?: number | undefined;
  /** Another name for `limit`. */
  concurrency?: number | undefined;
};
