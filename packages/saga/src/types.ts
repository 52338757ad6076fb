import type {
  Done,
  DoneTask,
  EntryOf,
  Mistake,
  ResultOf,
  SeriesOptions,
  TaskContext,
} from '@asynclets/core';

/** A saga always drains. */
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

/** A step in promise style whose result is not known. As a method, `down` fits any annotation. */
export type AnyStep = Up<unknown> | { up: Up<unknown>; down?(result: unknown): unknown };

export type Misfit<Step> = Step extends { up: infer Task; down: infer Down }
  ? Down extends (result: ResultOf<Task, 'promise'>) => unknown
    ? never
    : 'A `down` must take what its `up` gives'
  : never;

/** The result of a step that is not there. */
export type Absent = { readonly absentStep: true };

/** `Results`, less those of absent steps. Comparing keys keeps `any` and `never` from passing for one. */
export type Present<Results> = Results extends [...infer Before, infer Last]
  ? [keyof Last, keyof Absent] extends [keyof Absent, keyof Last]
    ? Present<Before>
    : Results
  : Results;

/** Why a step would never finish, or never be undone, in callback style. */
export type StepMistake<Step> =
  Mistake<UpOf<Step>, []> | (Step extends { down: infer Down } ? Mistake<Down, [unknown?]> : never);
