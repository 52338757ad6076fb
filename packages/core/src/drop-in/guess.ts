import type { Work } from '../task/work.js';

/**
 * A task that gets `done` and a context in one is waited for until it calls `done`, unless it reads
 * `signal`. If it meant to take a context, the call would hang in silence. This adds a warning,
 * once for each function in a call. `instead` names a combinator that does not guess.
 */
export function warnOfIgnoredValues(name: string, instead: string, work: Work): Work {
  let warned: Set<unknown> | undefined;
  return {
    ...work,
    onIgnoredValue(task) {
      const fn = work.functionOf(task.item as never);
      warned ??= new Set();
      if (warned.has(fn)) return;
      warned.add(fn);
      console.warn(
        `${name}: ${task.label} returned a value, but the call is waiting for it to call done. If its parameter is a context, use ${instead} instead.`,
      );
    },
  };
}
