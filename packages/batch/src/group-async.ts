import { CLOSE, holdEarlyError, ignore, openSource, type SourceReader } from '@asynclets/core';

/**
 * Gives the items of an async iterable or a stream in batches. `open` is the method that opens it.
 * This is not a generator, because a generator's `return()` would hang while the source is waiting
 * for data.
 */
export function groupAsync(
  name: string,
  items: object,
  open: () => unknown,
  size: number,
  seal: (batch: unknown[]) => unknown,
): AsyncIterableIterator<unknown> {
  let source: ReturnType<typeof openSource> | undefined;
  let closed = false;
  /** A failure of the source that the consumer has not been told of. */
  let failure: [error: unknown] | undefined;
  /** Fulfills when the source has answered the latest request for an item. */
  let answer: Promise<void> | undefined;
  /** Fulfills when the last read in line has finished. */
  let lastTurn: Promise<void> | undefined;
  let wake = ignore;
  let onEnd: () => void;
  const end = new Promise<void>((resolve) => {
    onEnd = resolve;
  });

  const takeEarlyError = holdEarlyError(items);

  const reader: SourceReader = {
    advance() {
      if (!source?.isOpen()) onEnd();
    },
    fail(error) {
      failure = [error];
    },
    linkStack(pending) {
      answer = pending;
    },
  };

  /** Opens the source at its first use. If that throws, there is nothing to read or to close. */
  function start(): void {
    if (source || closed) return;
    closed = true;
    source = openSource(name, items, open);
    closed = false;
    const early = takeEarlyError();
    if (early) reader.fail(early.error);
  }

  function throwFailure(): void {
    const untold = failure;
    failure = undefined;
    if (untold) throw untold[0];
  }

  async function close(reason?: unknown): Promise<void> {
    start();
    closed = true;
    wake();
    // A source with running tasks of its own, such as a `mapStream` with `drain`, is waited for.
    source?.close(reader, reason, true);
    if (source) await end;
    throwFailure();
  }

  async function next(): Promise<IteratorResult<unknown>> {
    // Reads take turns through promises of their own. A second handler on the promise of a read
    // would cut the stack trace of an error from the source.
    const previous = lastTurn;
    let endTurn = ignore;
    const turn = new Promise<void>((resolve) => {
      endTurn = resolve;
    });
    lastTurn = turn;
    if (previous) await previous;
    try {
      start();
      if (!closed) throwFailure();
      const batch: unknown[] = [];
      while (!closed && batch.length < size && source?.isOpen()) {
        const item = source.take(reader);
        if (item) batch.push(item.value);
        else if (answer && !closed) {
          // Unlike `Promise.race`, this lets a stack trace lead from the source to the consumer.
          await new Promise<void>((resolve) => {
            wake = resolve;
            answer?.then(resolve);
          });
        }
      }
      if (!closed) throwFailure();
      if (closed || !batch.length) return { value: undefined, done: true };
      return { value: seal(batch), done: false };
    } catch (error) {
      // If it was `seal` that threw, the source is still open.
      await close(error).catch(ignore);
      throw error;
    } finally {
      if (lastTurn === turn) lastTurn = undefined;
      endTurn();
    }
  }

  const batches: AsyncIterableIterator<unknown> = {
    [Symbol.asyncIterator]: () => batches,
    next,
    async return(value) {
      await close();
      return { value, done: true };
    },
  };
  return Object.defineProperty(batches, CLOSE, { value: close });
}
