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
  /** The waiters that it holds until it is done. */
  readonly outers: Waiter[];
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

/** Makes `waiter` hold `outer` until it is done. */
export const passHoldsOn = (waiter: Waiter, outer: Waiter | undefined): void => {
  if (hold(outer)) waiter.outers.push(outer as Waiter);
};

/** Ends one hold. It is a loop, because the last hold can end a long chain of owners. */
export const letGo = (held: Waiter | undefined): void => {
  const released = [held];
  for (const waiter of released) {
    if (!waiter || --waiter.holds !== 0) continue;
    const { onDone } = waiter;
    // A signal can outlive its task, and must not keep the owner's work in memory.
    waiter.onDone = undefined;
    onDone?.();
    for (const outer of waiter.outers.splice(0)) released.push(outer);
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
): Waiter => {
  const waiter: Waiter = { ...outer, ...traits, holds: 1, outers: [], onDone };
  passHoldsOn(waiter, outer);
  return waiter;
};
