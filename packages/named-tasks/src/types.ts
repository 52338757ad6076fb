import type {
  Callback,
  DoneContext,
  Ending,
  EntryOf,
  InShapeOf,
  Items,
  KeyIn,
  ListOrObjectOf,
  ListOrPlain,
  Mistake,
  Options,
  PlainRecord,
  RecordKey,
  ResultOf,
  Results,
  SeriesOptions,
  Style,
  Unless,
} from '@asynclets/core';

/** The names of the methods that can be called with `Args`. */
type NameFor<M, Args extends unknown[]> = {
  [K in keyof M & string]: M[K] extends (...args: Args) => unknown ? K : never;
}[keyof M & string];

/**
 * A function or a method's name. A method declares the type of its own `done`, so any type is
 * accepted there.
 */
type Task<M, Before extends unknown[] = []> =
  | NameFor<M, [...Before, DoneContext<unknown> & ((...values: unknown[]) => void)]>
  | ((this: M, ...args: [...Before, done: DoneContext]) => unknown);

type Resolved<M, T> = T extends keyof M ? M[T] : T;

/** `T`, with each name replaced by its method. */
type AllResolved<M, T> = T extends readonly unknown[]
  ? { [K in keyof T]: Resolved<M, T[K]> }
  : T extends Items<infer Entry>
    ? Resolved<M, Entry>[]
    : { [K in keyof T]: Resolved<M, T[K]> };

type OptionsFor<Kind, T, K extends number | string> = Kind extends 'series'
  ? SeriesOptions<T, K>
  : Options<T, K>;

type RunOptions<M, Kind, T, S extends Style> = OptionsFor<
  Kind,
  ResultOf<Resolved<M, EntryOf<T>>, S>,
  KeyIn<T>
>;

/**
 * Like `Unless`, but it applies only once the tasks are known. Until the compiler has typed an
 * inline function, `Given` equals `Allowed`, and a method that the call never names would be
 * reported as a mistake.
 */
type UnlessKnown<Allowed, Given, Text, C> = [Allowed] extends [Given] ? C : Unless<Text, C>;

/** The `series` or `parallel` of `NamedTasks`, as `Kind` says. */
export interface NamedTasksRun<M, Kind> {
  <const T extends ListOrObjectOf<Task<M>, T>>(
    tasks: T,
    options?: RunOptions<M, Kind, T, 'either'> | null,
  ): Promise<Results<AllResolved<M, T>, 'either'>>;
  <const T extends ListOrObjectOf<Task<M>, T>, Seen = unknown>(
    tasks: T,
    ...ending: Ending<
      RunOptions<M, Kind, T, 'done'>,
      UnlessKnown<
        Task<M>,
        EntryOf<T>,
        Mistake<Resolved<M, EntryOf<T>>, []>,
        Callback<Results<AllResolved<M, T>, 'done'>>
      >,
      Seen
    >
  ): void;
  __promisify__<const T extends ListOrObjectOf<Task<M>, T>>(
    tasks: T,
    options?: RunOptions<M, Kind, T, 'done'> | null,
  ): Promise<Results<AllResolved<M, T>, 'done'>>;
}

/** An item function without its item parameter, so that it can be typed as a task. */
type AfterItem<M, T> =
  Resolved<M, T> extends (item: never, ...rest: infer Rest) => infer Returned
    ? (...rest: Rest) => Returned
    : never;

/** The `map` of `NamedTasks`. */
export interface NamedTasksMap<M> {
  <I extends object, T extends Task<M, [item: Awaited<EntryOf<I>>]>>(
    items: I & ListOrPlain<I>,
    task: T,
    options?: Options<ResultOf<AfterItem<M, T>, 'either'>, KeyIn<I>, EntryOf<I>> | null,
  ): Promise<InShapeOf<I, ResultOf<AfterItem<M, T>, 'either'>>>;
  // For a list this overload has too many parameters, which keeps it out of the compiler's errors.
  /** The same for a `Record<K, V>` in generic code. */
  <K extends PropertyKey, V, T extends Task<M, [item: Awaited<V>]>, Iterates = unknown>(
    items: PlainRecord<K, V> | { [Symbol.iterator]: Iterates },
    task: T,
    ...rest: unknown extends Iterates
      ? [options?: Options<ResultOf<AfterItem<M, T>, 'either'>, RecordKey<K>, V> | null]
      : [never, never]
  ): Promise<Record<K, ResultOf<AfterItem<M, T>, 'either'>>>;
  <I extends object, T extends Task<M, [item: EntryOf<I>]>, Seen = unknown>(
    items: I & ListOrPlain<I>,
    task: T,
    ...ending: Ending<
      Options<ResultOf<AfterItem<M, T>, 'done'>, KeyIn<I>, EntryOf<I>>,
      UnlessKnown<
        Task<M, [item: EntryOf<I>]>,
        T,
        Mistake<AfterItem<M, T>, []>,
        Callback<InShapeOf<I, ResultOf<AfterItem<M, T>, 'done'>>>
      >,
      Seen
    >
  ): void;
  __promisify__<I extends object, T extends Task<M, [item: EntryOf<I>]>>(
    items: I & ListOrPlain<I>,
    task: T,
    options?: Options<ResultOf<AfterItem<M, T>, 'done'>, KeyIn<I>, EntryOf<I>> | null,
  ): Promise<InShapeOf<I, ResultOf<AfterItem<M, T>, 'done'>>>;
}

/** What `namedTasks` gives: combinators that take the names of methods in place of tasks. */
export interface NamedTasks<Methods> {
  /** Runs `task(done)` for each task, one at a time, and gives the results in the input's shape. */
  series: NamedTasksRun<Methods, 'series'>;
  /** Runs them all at once, or `limit` at a time. */
  parallel: NamedTasksRun<Methods, 'parallel'>;
  /** Runs `task(item, done)` for each item of a list, or each value of an object. */
  map: NamedTasksMap<Methods>;
}
