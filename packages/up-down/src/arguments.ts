// A hook gets the arguments of the call first, so an argument must fit the parameter in its place
// in every hook. The parameters that are left over get the state and the context.
import type { EntryOf, Known } from '@asynclets/core';
import type { Direction, SystemsState } from './types.js';

/**
 * The parameters of a hook. Those of an overloaded hook cannot all be read, so they are not
 * checked.
 */
type ParametersOf<Hook> = Hook extends { (...args: infer A): unknown; (...args: infer B): unknown }
  ? [A, B] extends [B, A]
    ? B
    : []
  : [];

/** The union of the parameter lists of the hooks. */
type Lists<System, D extends Direction> = System extends unknown
  ? ParametersOf<System[D & keyof System]>
  : never;

/** The lists that declare a first parameter. A rest parameter does not count. */
type WithFirst<List> = List extends unknown ? ('0' extends keyof List ? List : never) : never;

/** What fits the first parameter of every list. */
type First<List> = (List extends unknown[] ? (first: Known<List[0]>) => void : never) extends (
  first: infer All,
) => void
  ? All
  : never;

type AfterFirst<List> = List extends [unknown?, ...infer Rest] ? Rest : never;

/**
 * The arguments that fit all the lists. An argument is required if its parameter is a primitive,
 * because that parameter cannot be meant for the state.
 */
type Fitting<List> = [WithFirst<List>] extends [never]
  ? unknown[]
  : [First<WithFirst<List>>] extends [string | number | bigint | boolean | symbol]
    ? [First<WithFirst<List>>, ...Fitting<AfterFirst<WithFirst<List>>>]
    : [] | [First<WithFirst<List>>, ...Fitting<AfterFirst<WithFirst<List>>>];

type Arguments<Systems, D extends Direction> = Fitting<Lists<EntryOf<Systems>, D>>;

/** Intersected with a parameter, rules out systems whose hooks are not known in generic code. */
export type HooksKnown<Systems, D extends Direction> =
  Arguments<Systems, D> extends infer _ ? unknown : never;

/** The function that `up` or `down` builds. A spread array of unknown length is not checked. */
export type CallHooks<Systems, D extends Direction> = <Given extends unknown[]>(
  ...args: number extends Given['length'] ? Given : Arguments<Systems, D>
) => Promise<SystemsState<Systems, D>>;
