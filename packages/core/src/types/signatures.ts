// The pieces that the packages build their overloads from.
import type { Callback, Done, DoneContext, Items, Options, TaskContext } from './public.js';

// biome-ignore lint/suspicious/noExplicitAny: only `any` parameters let every function match and be called
export type AnyFunction = (...args: any[]) => unknown;

/** An item or a key of an input of type `any`, from which the compiler infers nothing. */
// biome-ignore lint/suspicious/noExplicitAny: the items of an `any` are `any`
export type Untyped = any;

/** A parameter that takes only an argument of type `any`, such as the result of `JSON.parse`. */
export type OnlyAny<I> = 0 extends 1 & I ? I : never;

/** The parameters `Rest` if `I` is `any`. Otherwise too many, so that no error speaks of them. */
export type IfAny<I, Rest extends unknown[]> = 0 extends 1 & I ? Rest : [never, never, never];

/** The results for an input of type `any`, which may be a list or an object. */
export type ListAndRecord<R> = R[] & Record<string, R>;

/** Intersect this with an object parameter to rule out anything but a plain object. */
export type Plain<O> = O extends
  | Iterable<unknown>
  | AsyncIterable<unknown>
  | PromiseLike<unknown>
  | ((...args: never[]) => unknown)
  ? never
  : unknown;

/** `Plain`, which also rules out a union with a list in it. */
export type OnlyPlain<O> = [Extract<Known<O>, Items<unknown>>] extends [never] ? Plain<O> : never;

/** A plain object. Unlike `Plain`, it also fits a record whose type is generic. */
export type PlainRecord<K extends PropertyKey, V> = Record<K, V> &
  object & {
    call?: never;
    then?: never;
    [Symbol.iterator]?: never;
    [Symbol.asyncIterator]?: never;
  };

/** The keys of a `Record<K, V>`, as `Object.keys` gives them. */
export type RecordKey<K> = NoInfer<(K & string) | `${K & number}`>;

/** Intersect this with a parameter to rule out anything but a list or a plain object. */
export type ListOrPlain<I> = I extends Items<unknown> ? unknown : Plain<I>;

/** A list or an object, as `I` is, with values of type `R`. */
export type InShapeOf<I, R> = I extends Items<unknown> ? R[] : WithValues<I, R>;

/** The keys of an object, as `Object.keys` gives them. */
export type KeyOf<O> = `${keyof O & (string | number)}`;

/** The union of an object's values. */
export type ValueOf<O> = O[keyof O & (string | number)];

/** An object with the keys of `O`, and values of type `R`. `& {}` makes editors spell it out. */
export type WithValues<O, R> = { -readonly [K in keyof O as Exclude<K, symbol>]: R } & {};

/**
 * The last arguments of a call in callback style. `Seen` is a type parameter of the overload,
 * declared last as `Seen = unknown`, which the compiler infers from `Probe`.
 *
 * It keeps the overload out of the errors for calls in promise style. If the call plainly has no
 * lone callback, only `[options, callback]` is left, and the compiler never explains a mistake by an
 * overload with the wrong number of parameters.
 */
export type Ending<O, C, Seen = unknown> =
  | (Seen extends 0 | 2 | string ? never : [Seen] extends [never] ? Probe<Seen> : [callback: C])
  | [options: O | null | undefined, callback: C];

/**
 * Only a place to infer from, where the first match counts: `number` for a lone function, `string`
 * for any other lone object, and otherwise the number of arguments. Reading properties keeps `Seen`
 * concrete even if an argument's type is generic.
 */
type Probe<Seen> = [{ length: Seen }] & [{ toString(): Seen }] & { length: Seen };

/** An item function in callback style. Intersect it with a type parameter `F` to keep its own type. */
export type DoneFunction<T, R> = (item: T, done: Done<R>) => unknown;

/** What `F`, an item function in callback style, gives. `R` is what was inferred for its `done`. */
export type DoneValue<F, R> = F extends (item: never) => PromiseLike<infer Value>
  ? Value
  : F extends (...args: infer Given) => unknown
    ? Given extends [unknown, unknown, unknown, ...unknown[]]
      ? Passed<Extract<Overloads<F>, [unknown, unknown]>[1]>
      : R
    : R;

/** The parameters of each overload. Inference sees only the last, which in `fs.stat` has options. */
type Overloads<F> = F extends {
  (...args: infer A): unknown;
  (...args: infer B): unknown;
  (...args: infer C): unknown;
  (...args: infer D): unknown;
  (...args: infer E): unknown;
}
  ? A | B | C | D | E
  : never;

/** The value that a `done` of type `D` is declared to take. */
type Passed<D> = [D] extends [never]
  ? unknown
  : D extends (error: never, value?: infer Value) => unknown
    ? Known<Value>
    : D extends (error: never, value: infer Value) => unknown
      ? Known<Value>
      : unknown;

/** `T`, with `unknown` in place of `any`. */
export type Known<T> = 0 extends 1 & T ? unknown : T;

/** Whether `R` may be a promise of a value. A function that calls `done` returns nothing of use. */
type PromisesValue<R> = [Extract<R, PromiseLike<unknown>>] extends [never]
  ? false
  : // biome-ignore lint/suspicious/noConfusingVoidType: this tests for a promise of nothing
    void extends Awaited<R>
    ? false
    : [Awaited<R>] extends [undefined]
      ? false
      : true;

/** Why `F` would never finish in callback style, if so. `Short` is a parameter list with no `done`. */
export type Mistake<F, Short> = F extends (...args: infer Given) => infer Returned
  ? Required<Given> extends Short
    ? [Returned] extends [PromiseLike<unknown>]
      ? never
      : 'In callback style, a function must take `done` or return a promise'
    : PromisesValue<Returned> extends true
      ? Given extends Short
        ? never
        : [Given, F] extends [[unknown, ...unknown[]], () => unknown]
          ? never // It has overloads, and the promise belongs to the one without `done`.
          : 'In callback style, a function that takes `done` must pass its result to it'
      : never
  : never;

/** `T`, or the text of a mistake. No argument fits that text, so the compiler prints it. */
export type Unless<Text, T> = [Text] extends [never] ? T : Text;

/** `C`, unless the item function `F` would never finish in callback style. */
export type IfFinishes<F, C> = Unless<Mistake<F, [unknown?]>, C>;

/** The final callback of a call whose item function is `F`. */
export type CallbackFor<F, T> = IfFinishes<F, Callback<T>>;

/** Any value, spelled out so that a function beside it in a union still gets its parameter types. */
type NotFunction =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | { readonly call?: never; readonly [key: string]: unknown }
  | (object & { readonly call?: never });

/** A task in promise style. */
export type PromiseTask<This = unknown> = (this: This, context: TaskContext) => unknown;

/** Such a task, or a promise or value that stands for one. */
export type PromiseEntry<This = unknown> = PromiseTask<This> | NotFunction;

/** A task in callback style. */
export type DoneTask<R = unknown, This = unknown> = (this: This, done: Done<R>) => unknown;

/** A task of a drop-in that was given no callback. */
export type EitherTask<This = unknown> = (this: This, done: DoneContext) => unknown;

/** Such a task, or a promise or value that stands for one. */
export type EitherEntry<This = unknown> = EitherTask<This> | NotFunction;

/** A list of entries. The empty tuple makes an array literal infer as a tuple. */
export type ListOf<E> = readonly E[] | [] | Items<E>;

/** A constraint that takes any input, and infers an array literal entry by entry. */
export type AsWritten = object | [];

/** The constraint on `T`, an object whose values are entries. */
type ObjectOf<E, T> =
  | { readonly [key: string]: E }
  // An interface has no index signature, so it is checked key by key.
  | ({ [K in keyof T]: E } & object & { call?: never; then?: never; [Symbol.iterator]?: never });

/** The constraint on `T`, a list of entries or an object whose values are entries. */
export type ListOrObjectOf<E, T> = ListOf<E> | ObjectOf<E, T>;

/** Rules out a Map, whose `[key, task]` pairs would be taken for values. The error shows this text. */
export type NotMap =
  { get?: 'For a Map, pass Object.fromEntries(tasks) or tasks.values()' } | { has?: never };

/** The entries that have work behind them. A collection of these may have a `get` as a Map does. */
export type Working<E> = Extract<E, AnyFunction> | PromiseLike<unknown>;

/** `ListOrObjectOf` for entries that may be plain values. */
export type TasksOrValues<E, T> =
  readonly E[] | [] | Items<Working<E>> | (Items<E> & NotMap) | ObjectOf<E, T>;

/** What an entry gives in promise style. */
type PromiseResult<E> = Awaited<E extends (...args: never[]) => infer R ? R : E>;

/** What a task gives in callback style. */
type DoneResult<E> = E extends () => PromiseLike<infer Value>
  ? Value
  : E extends (done: infer D) => unknown
    ? Passed<D>
    : unknown;

/** What an entry gives to a drop-in with no callback. */
type EitherResult<E> = E extends (...args: infer Given) => infer Returned
  ? Given extends [] | [TaskContext]
    ? Given extends [Done<never> & TaskContext]
      ? EitherValue<Passed<Given[0]>, Returned>
      : Awaited<Returned>
    : EitherValue<Passed<Given[0]>, Returned>
  : Awaited<E>;

/**
 * The result of a function whose last parameter may be `done` or a context. The types cannot see
 * which. So what it returns counts only if that is a promise of a value, and not, say, a timer.
 */
export type EitherValue<Declared, Returned> = unknown extends Declared
  ? PromisesValue<Returned> extends true
    ? Awaited<Returned>
    : unknown
  : Declared;

/** How tasks finish: by returning, by calling `done`, or as in a drop-in with no callback. */
export type Style = 'promise' | 'done' | 'either';

/** What the entry `E` gives. */
export type ResultOf<E, S extends Style> = S extends 'promise'
  ? PromiseResult<E>
  : S extends 'done'
    ? DoneResult<E>
    : EitherResult<E>;

/** The union of the entries of a list or an object. */
export type EntryOf<T> = T extends Items<infer E> ? E : ValueOf<T>;

/** The union of the entries' results. */
export type AnyResult<T, S extends Style> = ResultOf<EntryOf<T>, S>;

/** The key that `onProgress` gets for a list or an object. */
export type KeyIn<T> = T extends Items<unknown> ? number : KeyOf<T>;

/** The results of a list or an object of entries, by position. */
export type Results<T, S extends Style> = T extends readonly unknown[]
  ? { -readonly [K in keyof T]: ResultOf<T[K], S> }
  : T extends Items<infer E>
    ? ResultOf<E, S>[]
    : { -readonly [K in keyof T as Exclude<K, symbol>]: ResultOf<T[K], S> };

/** `C`, unless one of the tasks in `T` has no way to finish in callback style. */
export type IfAllFinish<T, C> = Unless<Mistake<EntryOf<T>, []>, C>;

/** Rules out options in the place of `context`. */
export type NotOptions<C> = C extends object
  ? [keyof C] extends [never]
    ? unknown
    : keyof C extends 'limit' | 'concurrency' | 'signal' | 'drain' | 'onProgress'
      ? C extends Options
        ? 'Options go after `context`: pass `null` first'
        : unknown
      : unknown
  : unknown;

/**
 * The last arguments of array-series and array-parallel in promise style. As in `Ending`, `Count` is
 * inferred so that an error speaks only of the form that the call has.
 */
export type ContextEnding<C, O, Count> = Count extends 2 | 3
  ? [context: C & NotOptions<C>, options: O | null | undefined]
  : [Count] extends [never]
    ? never[] & { length: Count }
    :
        | [context?: C & NotOptions<C> & { call?: never }]
        | [context: null | undefined]
        | [context: C & NotOptions<C>, options: O | null | undefined];
