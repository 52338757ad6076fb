import { warnOnce } from '@asynclets/core';

/**
 * Makes an assignment to `key` warn. A property that `target` has already keeps its value. Any
 * other stores what is assigned, because a program may read it back.
 */
export function warnOnSet(
  name: string,
  target: object,
  key: string,
  advice = 'Pass it as an option',
): void {
  const fixed = (target as Record<string, unknown>)[key];
  let assigned: unknown;
  Object.defineProperty(target, key, {
    configurable: true,
    get: () => fixed ?? assigned,
    set(value: unknown) {
      assigned = value;
      warnOnce(`${name}: setting ${key} does nothing. ${advice}.`);
    },
  });
}
