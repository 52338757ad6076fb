import type { AnyFunction, Options, Plan, Run } from '@asynclets/core';
import {
  follow,
  isFunction,
  isNativePromise,
  isPlainObject,
  isThenable,
  onTasks,
  readTasks,
  shape,
} from '@asynclets/core';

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
  const unfollowers: (() => void)[] = [];
  let winner: { index: number; value: unknown } | undefined;

  // A losing promise may stay pending through many races. Each race stops following it when it
  // ends, or the promise would keep them all in memory.
  const followLoosely = (returned: unknown): unknown => {
    if (!isThenable(returned)) return returned;
    const [copy, unfollow] = follow(returned);
    unfollowers.push(unfollow);
    return copy;
  };

  return {
    input: takesValues ? { ...input, items: input.items.map(watchEntry) } : input,
    work: {
      ...work,
      awaits: undefined,
      call(entry: AnyFunction, handle, key) {
        if (takesValues && !isFunction(entry)) {
          return followLoosely(isThenable(entry) ? entry : Promise.resolve(entry));
        }
        const returned = work.call(entry, handle, key);
        // If the final callback throws inside `done`, that error rejects the task's promise. So the
        // promise of a task that takes `done` is followed to its end.
        return !takesValues && entry.length ? returned : followLoosely(returned);
      },
    },
    // A race exists to leave its losers behind, so it waits for them only if it is asked to.
    drain: options?.drain ?? false,
    alwaysSignals: true,
    onValue(value, index) {
      winner ??= { index, value };
      run.stop();
    },
    result() {
      if (!winner) return noWinner();
      const key = input.keys?.[winner.index];
      return key === undefined ? winner.value : shape({ keys: [key] }, [winner.value]);
    },
    cleanUp() {
      for (const unfollow of unfollowers) unfollow();
    },
  };
}

/** The plain promise that stands for each pending one, however many races that is in. */
const natives = new WeakMap<object, Promise<unknown>>();

/** Keeps a promise that waits for its turn from being an unhandled rejection. */
function watchEntry(entry: unknown): unknown {
  if (isFunction(entry) || !isThenable(entry)) return entry;
  let native = natives.get(entry);
  if (!native) {
    const forget = (): unknown => natives.delete(entry);
    native = Promise.resolve(entry);
    native.then(forget, forget);
    // Another thenable may be lazy, and must then run again in each race.
    if (isNativePromise(entry)) natives.set(entry, native);
  }
  return native;
}
