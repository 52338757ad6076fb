// The types that tie each step of a waterfall to the one before it.
import type {
  Done,
  EntryOf,
  Key,
  Known,
  Mistake,
  SeriesOptions,
  TaskContext,
  Unless,
} from '@asynclets/core';

/** The options of `waterfall`. */
export interface WaterfallOptions<Initial = unknown> extends SeriesOptions<unknown, Key> {
  /** The value for the first step. If it is a promise, it is not awaited. */
  initial?: Initial;
}

/** A step in promise style. */
export type Step<In, Out> = (value: In, context: TaskContext) => Out;

/**
 * A step whose input type is not known. It is declared as a method so that any annotation of that
 * parameter fits.
 */
export type AnyStep = { step(value: unknown, context: TaskContext): unknown }['step'];

/** What a step gives in promise style. */
type Gives<S> = S extends (...args: never[]) => infer Out ? Awaited<Out> : never;

/**
 * The result in promise style. If the order of the steps is not known, any step may be last. If the
 * list may be empty, the result may be the initial value.
 */
export type LastGiven<Steps, Initial> = Steps extends readonly [...unknown[], infer Last]
  ? Gives<Last>
  : Steps extends readonly [unknown, ...unknown[]]
    ? Gives<EntryOf<Steps>>
    : Gives<EntryOf<Steps>> | Awaited<Initial>;

/** Intersect this with `Steps` to require `Expected` without affecting inference. */
export type Fits<Steps, Expected> = [Steps] extends [Expected] ? unknown : NoInfer<Expected>;

/** `Steps`, with each step required to take what the one before it gives. */
export type Chained<Steps, In> = Steps extends readonly [infer First, ...infer Rest]
  ? readonly [Step<In, unknown>, ...Chained<Rest, Gives<First>>]
  : Steps;

/** A step in callback style. How many values come before `done` is up to the step before it. */
// biome-ignore lint/suspicious/noExplicitAny: any parameter without an annotation may be `done`
export type DoneStep = (...args: any[]) => unknown;

/** The values that the first step gets in callback style. */
export type FirstValues<Initial> = [Initial] extends [undefined]
  ? []
  : undefined extends Initial
    ? unknown[]
    : [value: Initial];

/** The parameter lists that have no room for `done` after the values `In`. */
type WithoutDone<In extends unknown[]> = number extends In['length']
  ? []
  : { [K in keyof In]?: unknown };

/** The values that a `done` of type `D` is declared to take, or `unknown[]` if it does not say. */
type Declared<D> = 0 extends 1 & D
  ? unknown[]
  : D extends (error: never, ...values: infer Values) => unknown
    ? 'signal' extends keyof D
      ? D extends Done<infer Value>
        ? OneValue<Value>
        : unknown[]
      : Required<Values>
    : unknown[];

type OneValue<Value> = unknown extends Value
  ? unknown[]
  : // biome-ignore lint/suspicious/noConfusingVoidType: `Done<void>` passes nothing on
    [void] extends [Value]
    ? []
    : [value: Value];

/** The values that the step `S` passes on when it is given `In`. */
type Passes<S, In extends unknown[]> = S extends (...args: infer Given) => infer Returned
  ? Given extends WithoutDone<In>
    ? [value: Known<Awaited<Returned>>]
    : Given extends [...unknown[], infer Last]
      ? Declared<Last>
      : unknown[]
  : unknown[];

/** What the step `S` must be to follow one that passes on `In`. */
type Follower<S, In extends unknown[]> = number extends In['length']
  ? DoneStep
  : Unless<
      Mistake<S, WithoutDone<In>>,
      (...args: [...In, done: Done<unknown> & DoneStep]) => unknown
    >;

/** `Steps`, with each step required to take the values that the one before it passes on. */
export type DoneChained<Steps, In extends unknown[]> = Steps extends readonly [
  infer First,
  ...infer Rest,
]
  ? readonly [Follower<First, In>, ...DoneChained<Rest, Passes<First, In>>]
  : Steps;

/** The values that the final callback gets. */
export type LastPassed<Steps, In extends unknown[]> = Steps extends readonly [
  infer First,
  ...infer Rest,
]
  ? LastPassed<Rest, Passes<First, In>>
  : Steps extends readonly []
    ? In
    : unknown[];
