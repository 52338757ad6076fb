import type { AnyFunction, Plan, Run } from '@asynclets/core';
import { checkEntries, checkEntry, isPlainObject, readInput } from '@asynclets/core';

/** Plans a run in which each step gets what the one before it gave. */
export function planSteps({ name, style }: Run, steps: unknown, initial: unknown): Plan {
  const input = readInput(name, 'steps', steps, isPlainObject);
  checkEntries(name, 'steps', input);
  let value = initial;
  // This is set only when a step passes on no value or several. The usual step passes one, and is
  // then called without a slow spread.
  let values: unknown[] | undefined = style === 'done' && initial === undefined ? [] : undefined;
  /** How many values the latest step was given. */
  let given = 1;
  /** What the failing step passed to `done` after its error. */
  let besideError: unknown[] = [];

  return {
    input,
    work: {
      call(step: unknown, handle, key) {
        checkEntry(name, 'steps', key, step);
        given = values?.length ?? 1;
        return values ? step(...values, handle) : step(value, handle);
      },
      functionOf: (step: AnyFunction) => step,
      argumentsBeforeDone: () => given,
    },
    limit: 1,
    onValue(next, _index, _step, allValues) {
      value = next;
      values = allValues;
    },
    onDoneError(beside) {
      besideError = beside;
    },
    result: () => value,
    callBack: (callback, error) =>
      error ? callback(error, ...besideError) : callback(null, ...(values ?? [value])),
  };
}
