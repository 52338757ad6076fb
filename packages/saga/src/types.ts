import type {
  Done,
  DoneTask,
  EntryOf,
  Mistake,
  ResultOf,
  SeriesOptions,
  TaskContext,
} from '@asynclets/core';

/** The options of `saga`. There is no `drain`, because a saga always waits for its running step. */
export type SagaOptions<T = unknown> = Omit<SeriesOptions<T, number>, 'drain'>;

type Up<T> = (context: TaskContext) => T | PromiseLike<T>;

/** A step in promise style: a task, or a task with a function that undoes it. */
export type SagaStep<T = unknown> =
  Up<T> | { up: Up<T>; down?: ((result: NoInfer<T>) => unknown) | undefined };

/** A step in callback style. */
export type SagaCallbackStep<T = unknown> =
  DoneTask<T> | { up: DoneTask<T>; down?(result: T, done: Done<unknown>): unknown };

/** The task of a step. */
type UpOf<Step> = Step extends { up: infer Task } ? Task : Step;

/** The tasks of a list of steps. */
export type Ups<Steps> = Steps extends readonly unknown[]
  ? { [K in keyof Steps]: UpOf<Steps[K]> }
  : UpOf<EntryOf<Steps>>[];

/**
 * A step in promise style whose result is not known. `down` is declared as a method so that any
 * annotation fits.
 */
export type AnyStep = Up<unknown> | { up: Up<unknown>; down?(result: unknown): unknown };

export type Misfit<Step> = Step extends { up: infer Task; down: infer Down }
  ? Down extends (result: ResultOf<Task, 'promise'>) => unknown
    ? never
    : 'A `down` must take what its `up` gives'
  : never;

/** The default of a type parameter that has no step, in a saga of fewer than 12 steps. */
export type Absent = { readonly absentStep: true };

/**
 * `Results` without its trailing `Absent` entries. It compares keys, because `any` and `never`
 * would match `Absent` itself.
 */
export type Present<Results> = Results extends [...infer Before, infer Last]
  ? [keyof Last, keyof Absent] extends [keyof Absent, keyof Last]
    ? Present<Before>
    : Results
  : Results;

/** Why a step would never finish, or never be undone, in callback style. */
export type StepMistake<Step> =
  Mistake<UpOf<Step>, []> | (Step extends { down: infer Down } ? Mistake<Down, [unknown?]> : never);
