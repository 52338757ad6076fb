import type { AnyFunction, Key, Plan } from '@asynclets/core';
import { checkFunction, invalid, isFunction, readInput } from '@asynclets/core';

type Step = AnyFunction | { up: AnyFunction; down?: AnyFunction };

/** A finished step that has a `down`, and what its `up` gave. */
export interface Undoable {
  step: { down: AnyFunction };
  result: unknown;
}

function checkStep(step: unknown, index: Key): asserts step is Step {
  if (isFunction(step)) return;
  const given = Object(step) as Record<string, unknown>;
  const { up, down } = given;
  if (up === undefined) invalid('saga', `steps[${index}]`, 'a function or { up, down }', step);
  checkFunction('saga', `steps[${index}].up`, up);
  if (down !== undefined) return checkFunction('saga', `steps[${index}].down`, down);
  const other = ['undo', 'rollback', 'compensate'].find((key) => given[key] !== undefined);
  if (other) {
    throw TypeError(
      `saga: steps[${index}] has "${other}" and no "down", so it would not be undone. Rename it.`,
    );
  }
}

/** Plans a run of the steps, which adds to `finished` each one that may have to be undone. */
export function planSteps(steps: unknown, results: unknown[], finished: Undoable[]): Plan {
  const input = readInput('saga', 'steps', steps);
  input.items.forEach(checkStep);
  return {
    input,
    work: {
      call(step: unknown, handle, index) {
        // The steps of an iterator can only be checked as they arrive.
        checkStep(step, index);
        return isFunction(step) ? step(handle) : step.up(handle);
      },
      functionOf: (step: Step) => (isFunction(step) ? step : step.up),
    },
    limit: 1,
    drain: true,
    // Only this call knows how to undo its steps, so it does so even if all of them succeeded.
    abortAlwaysFails: true,
    onValue(result, _index, step: Step) {
      results.push(result);
      if (!isFunction(step) && step.down) finished.push({ step, result } as Undoable);
    },
  };
}
