// An iterator or a stream can be read only once. A second call, such as the next attempt of a retry,
// would succeed without the items that the first one took. So a call marks the source that it uses up.
import type { Failure } from './holds.js';
import { SPENT } from './marks.js';

/** `failure` is what ended the call that read `source`. A frozen source stays unmarked. */
export const markSpent = (source: object, failure?: Failure): void => {
  Reflect.set(source, SPENT, failure);
};

/** The error for a source that has been used up. It has the mark too, which makes `retry` give up. */
export const spentError = (name: string, failure: Failure | undefined): TypeError => {
  const error = TypeError(
    `${name}: cannot try again with an iterator or a stream that was read; pass an array, or make the source inside the attempt`,
    failure && { cause: failure.error },
  );
  markSpent(error);
  return error;
};

export const checkUnspent = (name: string, source: object): void => {
  if (SPENT in source) throw spentError(name, source[SPENT] as Failure | undefined);
};

/** `[...items]`, for items that may be an iterator. */
export function listItems<T>(name: string, items: Iterable<T>): T[] {
  if (Array.isArray(items)) return [...items];
  const iterator = items[Symbol.iterator]();
  checkUnspent(name, iterator);
  markSpent(iterator);
  return [...{ [Symbol.iterator]: () => iterator }];
}
