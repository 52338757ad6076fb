import type {
  Callback,
  DoneTask,
  Ending,
  Mistake,
  SeriesOptions,
  TaskContext,
  Unless,
} from '@asynclets/core';

/** The options of the loops. */
export interface LoopOptions<T = unknown> extends SeriesOptions<T, number> {
  /** The value of `last` before the first round. If it is a promise, it is not awaited. */
  initial?: T | undefined;
}

export type WithInitial<T> = LoopOptions<T> & { initial: T };
export type WithoutInitial<T> = (SeriesOptions<T, number> & { initial?: undefined }) | null;

export type Test<T> = (last: T) => boolean | PromiseLike<boolean>;

/** A body in promise style. */
export type Body<In, Out> = (last: In, context: TaskContext) => Out | PromiseLike<Out>;

/** What the body `F` gives in callback style. `T` is what was inferred for its `done`. */
export type Value<F, T> = F extends () => PromiseLike<infer Promised> ? Promised : T;

/** The last arguments in callback style, unless the body `F` would never finish. */
export type LoopEnding<F, T, C, Seen> = Ending<LoopOptions<T>, Unless<Mistake<F, []>, C>, Seen>;

// Without `initial`, a parameter with no annotation fixes `T` before the compiler sees the body's
// result. So the result has a type parameter of its own, `R`.

export type BodyFirstLoop = {
  <T>(body: Body<T, NoInfer<T>>, test: Test<T>, options: WithInitial<T>): Promise<T>;
  <T = unknown, R extends T = T>(
    body: Body<T | undefined, R>,
    test: Test<R>,
    options?: WithoutInitial<R>,
  ): Promise<R>;
  <T, F = unknown, Seen = unknown>(
    body: DoneTask<T> & F,
    test: Test<Value<F, T>>,
    ...ending: LoopEnding<F, T, Callback<Value<F, T>>, Seen>
  ): void;
  __promisify__<T, F = unknown>(
    body: DoneTask<T> & F,
    test: Test<Value<F, T>>,
    options?: LoopOptions<T> | null,
  ): Promise<Value<F, T>>;
};

export type EndlessLoop = {
  <T>(body: Body<T, NoInfer<T>>, options: WithInitial<T>): Promise<never>;
  <T = unknown, R extends T = T>(
    body: Body<T | undefined, R>,
    options?: WithoutInitial<R>,
  ): Promise<never>;
  <T, F = unknown, Seen = unknown>(
    body: DoneTask<T> & F,
    ...ending: LoopEnding<F, T, (error: Error) => void, Seen>
  ): void;
  __promisify__<T>(body: DoneTask<T>, options?: LoopOptions<T> | null): Promise<never>;
};
