import type { AnyFunction, EntryOf, Options } from '@asynclets/core';

/**
 * Something to start and stop. A hook gets `(...args, state)`, and may return more of the state.
 * With the `passContext` option, it gets a context after the state.
 */
export interface UpDownSystem {
  /** The level. Lower ones come up first and go down last. Default 0. */
  rc?: number | undefined;
  /** Starts the system. An object that it returns is merged into the state. */
  up?: AnyFunction | undefined;
  /** Stops the system. It is also called in a rollback. */
  down?: AnyFunction | undefined;
}

/** A list of systems. The empty tuple makes the compiler infer an array literal as a tuple. */
export type SystemList = readonly UpDownSystem[] | [] | Iterable<UpDownSystem>;

export type Direction = 'up' | 'down';

/**
 * The options of `down`. `limit` applies within a level, and the `key` of `onProgress` is the
 * system's index.
 */
export type DownOptions = Omit<Options<unknown, number>, 'signal' | 'drain'> & {
  /** Gives each hook a context, `{ signal }`, after the state. Default `false`. */
  passContext?: boolean | undefined;
};

/** The options of `up`. */
export interface UpOptions<State = Record<string, unknown>> extends DownOptions {
  /**
   * Ends the start. The call waits for the running hooks, rolls back, and fails with
   * `signal.reason`. With `passContext`, the hooks' own signals abort too.
   */
  signal?: AbortSignal | undefined;
  /** Whether a failed start brings down what came up. Default `true`. */
  rollback?: boolean | undefined;
  /** Makes the arguments of the `down` hooks in a rollback. By default they are `[state]`. */
  downArgs?: ((state: Partial<State>) => readonly unknown[]) | undefined;
}

type Merged<Output> = Exclude<Extract<Output, object>, readonly unknown[]>;

/** What a hook adds to the state. If it may return something else, its fields are optional. */
type Adds<Output> = [Merged<Output>] extends [never]
  ? unknown
  : [Output] extends [Merged<Output>]
    ? Output
    : Partial<Merged<Output>>;

/**
 * Puts what a system adds in a parameter's position, so that inference from a union of these gives
 * an intersection.
 */
type AsParameter<System, D extends Direction> = System extends {
  [K in D]: (...args: never[]) => infer Output;
}
  ? (part: Adds<Awaited<Output>>) => void
  : (part: unknown) => void;

/**
 * The state that the hooks of a list of systems build. If no field is known, it is a record of
 * unknown values.
 */
export type SystemsState<Systems, D extends Direction = 'up'> =
  AsParameter<EntryOf<Systems>, D> extends (part: infer State) => void
    ? unknown extends State
      ? Record<string, unknown>
      : { [K in keyof State]: State[K] }
    : never;
