import { warnOnce } from './options.js';

/**
 * Describes a property that looks like a setting, but changes nothing. Assigning to it warns. It
 * reads as `fixed`, or else as what was assigned, because a program may read that back.
 */
export function fixedSetting(
  name: string,
  key: string,
  advice: string,
  fixed?: unknown,
): PropertyDescriptor {
  let assigned: unknown;
  return {
    configurable: true,
    get: () => fixed ?? assigned,
    set(value: unknown) {
      assigned = value;
      warnOnce(`${name}: setting ${key} does nothing. ${advice}.`);
    },
  };
}
