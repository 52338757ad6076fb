/** What became of one task. */
export type Finished = PromiseSettledResult<unknown> & {
  key: number | string;
  /** The entry of the input. */
  item: unknown;
  value?: unknown;
  reason?: unknown;
};

type Task = (handle: unknown) => unknown;

/**
 * A combinator, as the shared suite sees it.
 *
 * The suite's input is always a list of tasks, functions of a context or of `done`. A combinator
 * of items gets them as its items, with an item function that runs each. Every trait is off by
 * default, and switches tests on or off where the contract makes a difference.
 */
export interface Subject {
  /** The name in its errors. */
  name: string;
  /**
   * Makes the call: `(tasks, options?, callback?)`, or `(items, fn, options?, callback?)` if `fn`
   * is set. It must pass the last two on as they are.
   */
  call(...args: never[]): unknown;
  /** The name of the input in its errors. Leave it out if `call` needs an array to build on. */
  input?: string;
  /** The name of the item function in its errors, if it takes one. */
  fn?: string;
  /** Makes a task into an entry of the input. It must declare `done` only if the task does. */
  entry?(task: Task): unknown;
  /** What the task at `index` gives. Unless `firstWins`, it must not end the call. */
  value?(index: number): unknown;
  /** The key that `onProgress` gets for the task at `index` of a list. By default the index. */
  key?(index: number): number | string;
  /**
   * The result of a call whose tasks all finished so, or a throw of its error. With `firstWins`, a
   * winner comes alone. By default the values by position.
   */
  result?(finished: Finished[], isObject: boolean): unknown;

  /** The objects that it takes as input. */
  objects?: 'plain' | 'any';
  /** `null` and `undefined` are an empty input. */
  nullIsEmpty?: boolean;
  /** Like its namesake, it sees the changes that are made to an array after the call. */
  readsArrayLive?: boolean;
  /** In promise style, promises and plain values can stand beside tasks. */
  takesValues?: boolean;
  /** It has no callback style. */
  promiseOnly?: boolean;
  /** What its errors say that an entry must be. By default "a function". */
  expectedEntry?: string;
  /** A string can name a task, so an unknown one is a `RangeError`. */
  takesNames?: boolean;
  /** It is a loop: `onProgress` never knows the total. */
  loops?: boolean;
  /** It runs one task at a time. */
  series?: boolean;
  /** The first task to succeed ends the call. */
  firstWins?: boolean;
  /** A task's failure does not end the call. */
  survivesFailure?: boolean;
  /** It behaves as if `drain` were always set. */
  alwaysDrains?: boolean;
  /** `done.signal` is there even if the call has no signal. */
  alwaysSignals?: boolean;
  /** On failure its callback gets the results so far. */
  partialResults?: boolean;
  /** How it follows a namesake: whether it may call back before it returns, and with what "no error". */
  dropIn?: { eager: boolean; noError: null | undefined };
}

/** One `field` of each task, in the shape of the input. */
export const byPosition = (
  finished: Finished[],
  isObject: boolean,
  field: keyof Finished = 'value',
): unknown =>
  isObject
    ? Object.fromEntries(finished.map((task) => [task.key, task[field]]))
    : finished.map((task) => task[field]);
