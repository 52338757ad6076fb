import { checkIteratorResult, checkLimit, ignore, readInput } from '@asynclets/core';
import { checkIterable, executeStream } from '@asynclets/map-stream/internal';

/** Turns a complete batch into the value that is yielded. */
type Seal = (batch: unknown[]) => unknown;

/** Checks `items` and `size`, and gives an iterator of batches that is async if `items` is. */
export function group(
  name: string,
  items: unknown,
  size: number,
  seal: Seal = (batch) => batch,
): IterableIterator<unknown> | AsyncIterableIterator<unknown> {
  const kind = checkIterable(name, items);
  checkLimit(name, 'size', size);
  if (kind === 'async') return groupAsync(name, items, size, seal);
  return groupSync(Array.isArray(items) ? [...items] : (items as Iterable<unknown>), size, seal);
}

// This is not a generator, because a generator's `return()` before the first `next()` would leave
// the source open.
function groupSync(items: Iterable<unknown>, size: number, seal: Seal): IterableIterator<unknown> {
  let source: Iterator<unknown> | undefined;
  let done: boolean | undefined;
  const open = (): Iterator<unknown> => (source ??= items[Symbol.iterator]());
  return {
    [Symbol.iterator]() {
      return this;
    },
    next() {
      const batch: unknown[] = [];
      while (!done && batch.length < size) {
        // A source that throws is finished, and must not be closed.
        done = true;
        const step = open().next();
        checkIteratorResult(step);
        done = step.done;
        if (!done) batch.push(step.value);
      }
      return batch.length ? { value: seal(batch), done: false } : { value: undefined, done: true };
    },
    return(value) {
      if (!done) {
        done = true;
        open().return?.();
      }
      return { value, done: true };
    },
  };
}

// This is not a generator, because a generator's `return()` would hang while the source is waiting
// for data.
function groupAsync(
  name: string,
  items: unknown,
  size: number,
  seal: Seal,
): AsyncIterableIterator<unknown> {
  // There are no tasks to wait for here. `drain` is set so that closing waits for a source that has
  // running tasks of its own, such as a `mapStream` with `drain`.
  return executeStream(
    name,
    { drain: true },
    {
      describe(_run, put) {
        let batch: unknown[] = [];
        let count = 0;
        const send = (): void => {
          if (batch.length) put(seal(batch), count++);
          batch = [];
        };
        return {
          input: readInput(name, 'items', items),
          work: { call: ignore, functionOf: () => ignore },
          onValue(_value, _index, item) {
            if (batch.push(item) === size) send();
          },
          result: send,
        };
      },
      // The source is read only while the consumer is waiting for a batch.
      slots: (_unread, waiting) => Math.min(waiting, 1),
    },
  );
}
