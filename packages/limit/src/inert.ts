import { warnOnce } from '@asynclets/core';

/** Describes a property that looks like a setting but is none. Assigning to it warns. */
export function inert(
  name: string,
  key: string,
  advice = 'Make a new limiter',
): PropertyDescriptor {
  let kept: unknown;
  return {
    configurable: true,
    get: () => kept,
    set(value: unknown) {
      kept = value;
      warnOnce(`${name}: setting ${key} does nothing. ${advice}.`);
    },
  };
}
