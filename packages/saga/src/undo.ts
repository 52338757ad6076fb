import { type AnyFunction, execute, ignore } from '@asynclets/core';
import type { Undoable } from './steps.js';

/**
 * Undoes the finished steps in reverse, even if some fail, and adds the failures to `errors`. It is
 * a run of its own, which the caller's signal does not reach. With `onEnd` it is in callback style.
 */
export function undo(
  finished: Undoable[],
  errors: unknown[],
  onEnd?: () => void,
): Promise<unknown> | undefined {
  // A `down` that throws after calling `done` ends the run, so a new run undoes the remaining
  // steps.
  const callback: AnyFunction = (error) => {
    if (!error) return onEnd?.();
    errors.push(error);
    return undo(finished, errors, onEnd);
  };

  return execute('saga', undefined, onEnd && callback, () => ({
    input: { items: [...finished].reverse() },
    work: {
      call({ step, result }: Undoable, done) {
        finished.pop();
        return onEnd ? step.down(result, done) : step.down(result);
      },
      functionOf: ({ step }: Undoable) => step.down,
      argumentsBeforeDone: () => 1,
    },
    limit: 1,
    drain: true,
    onValue: ignore,
    onError: (error) => errors.push(error),
  }));
}
