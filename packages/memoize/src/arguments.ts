// Finds the arguments that the user passed, and makes the default key from them.
import { isFunction, originOf, type TaskContext, takeAddedCount } from '@asynclets/core';

/** Every key that is built here starts with this, so that it cannot equal a lone string argument. */
const MARK = '\0';

/** A number for each object. Keys hold the numbers, so they keep no argument alive. */
const identities = new WeakMap<object, number>();
let identityCount = 0;

/**
 * The arguments of `memoized`, without the context and the index that a combinator added. A context
 * that the caller passed itself stays only with `keepsOwnContext`.
 */
export function ownArguments(
  memoized: unknown,
  args: unknown[],
  keepsOwnContext: boolean,
): unknown[] {
  const last = args.at(-1);
  if (!originOf(last)) return args;
  // A drop-in hands out `done` and a context in one. Reading the signal says which it is here.
  if (isFunction(last)) void (last as unknown as TaskContext).signal;
  const added = takeAddedCount(memoized, args);
  return !added && keepsOwnContext ? args : args.slice(0, -(added || 1));
}

/** Gives two lists the same key only if their arguments are equal one by one, as keys of a `Map` are. */
export function keyOfArguments(...args: unknown[]): unknown {
  const [first] = args;
  if (args.length === 1 && !(typeof first === 'string' && first[0] === MARK)) return first;
  let key = MARK;
  for (const argument of args) {
    const text = describe(argument);
    key += `${text.length}:${text}`;
  }
  return key;
}

function describe(value: unknown): string {
  const isSymbol = typeof value === 'symbol';
  // A `WeakMap` takes any symbol but one from `Symbol.for`, which its name identifies.
  const byIdentity = isSymbol ? Symbol.keyFor(value) === undefined : Object(value) === value;
  if (!byIdentity) return `${typeof value} ${String(value)}`;
  if (!identities.has(value as object)) identities.set(value as object, identityCount++);
  return `#${identities.get(value as object)}`;
}
