/** Describes a property that looks like a setting, but cannot be set. It reads as `fixed`. */
export function fixedSetting(
  name: string,
  key: string,
  advice: string,
  fixed?: unknown,
): PropertyDescriptor {
  return {
    configurable: true,
    get: () => fixed,
    set() {
      throw TypeError(`${name}: ${key} cannot be set. ${advice}.`);
    },
  };
}
