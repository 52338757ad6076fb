// An owner, such as a lock's slot or a scope, is done only when every function that was started under
// its signal has ended. The signal carries the owner's `Waiter`, and each such function holds that
// waiter for as long as it runs. Both engines use this file, and a waiter is plain data, so every copy
// of the library can hold any other's.

/** An error in a box, as any value can be thrown, `undefined` included. */
export interface Failure {
  error: unknown;
}

/** What a waiter tells the calls inside it. An inner waiter inherits these from the outer ones. */
export interface Traits {
  /** After an abort, an inner call settles only when its tasks have ended. */
  readonly waits?: true;
  /** It also does so after a failure of its own. */
  readonly always?: true;
  /** A saga must learn that its step succeeded, so a `timeout` waits for a late result. */
  readonly undoes?: true;
  /** Takes the error of an inner saga that was aborted, and could not undo its work. */
  readonly onFailedUndo?: (error: AggregateError) => void;
  /** The failures of the inner calls that are still waiting, for a `timeout` that gives up on them. */
  readonly unreported?: Set<Failure>;
}

export interface Waiter extends Traits {
  /** How many things hold it. Once that has come down to 0, it is done for good. */
  holds: number;
  /** The waiter that it holds until it is done. */
  outer: Waiter | undefined;
  onDone: (() => void) | undefined;
}

/** The traits of a slot. */
export const WAITS_AFTER_ABORT: Traits = { waits: true };

/** The traits of a scope, and of a call with `drain` or `grace`. */
export const ALWAYS_WAITS: Traits = { waits: true, always: true };

/** Whether there is a waiter, and it is not done. */
export const isHeld = (waiter: Waiter | undefined): waiter is Waiter =>
  !!waiter && waiter.holds > 0;

/** Holds a waiter, and gives what to pass to `letGo`. A hold that comes too late changes nothing. */
export const hold = (waiter: Waiter | undefined): Waiter | undefined => {
  if (!isHeld(waiter)) return undefined;
  waiter.holds++;
  return waiter;
};

/** Ends one hold. It is a loop, because the last hold can end a long chain of owners. */
export const letGo = (waiter: Waiter | undefined): void => {
  while (waiter && --waiter.holds === 0) {
    const { onDone, outer } = waiter;
    // A signal can outlive its task, and must not keep the owners' work in memory.
    waiter.onDone = waiter.outer = undefined;
    onDone?.();
    waiter = outer;
  }
};

/**
 * Makes a waiter inside `outer`. Its maker has the first hold, and must `letGo` when its own work has
 * ended. `onDone` is called when the last hold has.
 */
export const createWaiter = (
  outer: Waiter | undefined,
  traits: Traits | undefined,
  onDone?: () => void,
): Waiter => ({ ...outer, ...traits, holds: 1, outer: hold(outer), onDone });

/** Makes `waiter` hold `other` too until it is done, as a batch holds the owner of each of its items. */
export const passHoldsOn = (waiter: Waiter, other: Waiter | undefined): void => {
  const { outer } = waiter;
  const held = hold(other);
  waiter.outer = outer ? { holds: 1, outer, onDone: () => letGo(held) } : held;
};
