import type { AnyFunction, Options, Plan, Run } from '@asynclets/core';
import {
  isFunction,
  isPlainObject,
  isThenable,
  onTasks,
  readTasks,
  shape,
  waiterOf,
} from '@asynclets/core';
import { trackContenders, watchEntry } from './contenders.js';

/** Plans a run that the first task to succeed wins. `noWinner` is called if none does. */
export function compete(
  run: Run,
  tasks: unknown,
  options: Options | null | undefined,
  noWinner: () => never,
): Plan {
  const takesValues = run.style === 'promise';
  const input = readTasks(run.name, tasks, isPlainObject);
  const work = onTasks(run, input, takesValues);
  const contenders = trackContenders(
    options?.drain === false ? undefined : waiterOf(options?.signal),
  );
  let winner: { index: number; value: unknown } | undefined;

  return {
    input: takesValues ? { ...input, items: input.items.map(watchEntry) } : input,
    work: {
      ...work,
      awaits: undefined,
      call(entry: AnyFunction, handle, key) {
        if (takesValues && !isFunction(entry)) {
          return contenders.follow(isThenable(entry) ? entry : Promise.resolve(entry));
        }
        const returned = work.call(entry, handle, key);
        // If the final callback throws inside `done`, that error rejects the task's promise. So the
        // promise of a task that takes `done` is followed to its end.
        return !takesValues && entry.length ? returned : contenders.follow(returned);
      },
    },
    // A race exists to leave its losers behind, so it waits for them only if it is asked to.
    drain: options?.drain ?? false,
    alwaysSignals: true,
    waiterFor: contenders.waiterFor,
    onValue(value, index) {
      if (run.isOpen) contenders.onWin(index);
      winner ??= { index, value };
      run.stop();
    },
    onError(error, index) {
      if (!run.isOpen) return;
      contenders.onWin(index);
      run.fail(error);
    },
    result() {
      if (!winner) return noWinner();
      const key = input.keys?.[winner.index];
      return key === undefined ? winner.value : shape({ keys: [key] }, [winner.value]);
    },
    cleanUp: contenders.onEnd,
  };
}
