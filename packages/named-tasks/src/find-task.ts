import { type AnyFunction, invalid, isFunction } from '@asynclets/core';

/**
 * Gives `task` if it is a function, or else the method that it names. Methods that every object
 * inherits do not count.
 */
export function findTask(methods: object, task: unknown): AnyFunction | undefined {
  const isName =
    typeof task === 'string' && (!(task in Object.prototype) || Object.hasOwn(methods, task));
  const found = isName ? (methods as Record<string, unknown>)[task] : task;
  return isFunction(found) ? found : undefined;
}

export function invalidTask(name: string, argument: string, task: unknown): never {
  invalid(name, argument, 'a function or the name of a method', task, 'string');
}
