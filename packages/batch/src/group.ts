import {
  checkIteratorResult,
  checkLimit,
  checkUnspent,
  invalid,
  markSpent,
  openerOf,
} from '@asynclets/core';
import { groupAsync } from './group-async.js';

/** Turns a complete batch into the value that is yielded. */
type Seal = (batch: unknown[]) => unknown;

/** Checks `items` and `size`, and gives an iterator of batches that is async if `items` is. */
export function group(
  name: string,
  items: unknown,
  size: number,
  seal: Seal = (batch) => batch,
): IterableIterator<unknown> | AsyncIterableIterator<unknown> {
  const open = openerOf(items) ?? invalid(name, 'items', 'an iterable', items);
  checkLimit(name, 'size', size);
  const iterable = items as Iterable<unknown>;
  const isAsync = open !== iterable[Symbol.iterator] || Symbol.asyncIterator in iterable;
  if (isAsync) return groupAsync(name, iterable, open, size, seal);
  return groupSync(name, Array.isArray(items) ? [...items] : iterable, size, seal);
}

// This is not a generator, because a generator's `return()` before the first `next()` would leave
// the source open.
function groupSync(
  name: string,
  items: Iterable<unknown>,
  size: number,
  seal: Seal,
): IterableIterator<unknown> {
  let source: Iterator<unknown> | undefined;
  let done: boolean | undefined;
  const open = (): Iterator<unknown> => {
    if (source) return source;
    const iterator = items[Symbol.iterator]();
    checkUnspent(name, iterator);
    source = iterator;
    return source;
  };
  return {
    [Symbol.iterator]() {
      return this;
    },
    next() {
      const batch: unknown[] = [];
      try {
        while (!done && batch.length < size) {
          // A source that throws is finished, and must not be closed.
          done = true;
          const step = open().next();
          checkIteratorResult(step);
          done = step.done;
          if (!done) batch.push(step.value);
        }
      } finally {
        if (done && source) markSpent(source);
      }
      return batch.length ? { value: seal(batch), done: false } : { value: undefined, done: true };
    },
    return(value) {
      if (!done) {
        done = true;
        markSpent(open());
        open().return?.();
      }
      return { value, done: true };
    },
  };
}
