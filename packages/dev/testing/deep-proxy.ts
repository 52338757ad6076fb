/** Wraps `value` in a proxy that also wraps every object that is read through it, as Vue's does. */
export function deepProxy<T extends object>(value: T): T {
  return new Proxy(value, {
    get(target, key, receiver) {
      const read = Reflect.get(target, key, receiver);
      return read && typeof read === 'object' ? deepProxy(read) : read;
    },
  });
}
