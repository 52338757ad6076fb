import { attempt } from '../attempt.js';
import { checkUnspent, markSpent } from '../spent.js';
import { ignore, isThenable } from '../values.js';

/** Any iterable or async iterable, with what Node's and the web's streams add. */
export interface Iterables extends Partial<Iterable<unknown> & AsyncIterable<unknown>> {
  getReader?(): ReadableStreamDefaultReader<unknown>;
  pipe?: unknown;
  method?: unknown;
  on?(event: 'error', listener: () => void): unknown;
  destroy?(): unknown;
}

/** The run that reads a source. */
export interface SourceReader {
  /** Called when an item has arrived, or the source has ended or closed. */
  advance(): void;
  fail(error: unknown): void;
  /** Makes an error from the work that `pending` waits for name the function that awaits the run. */
  linkStack(pending: Promise<void>): void;
  /** A link holds for the whole run, so reads that follow one another can share it. */
  readonly keepsLinks?: boolean;
}

/** An iterator or a stream, read one item at a time. */
export interface Source {
  /** True until it has run out, failed or finished closing. */
  isOpen(): boolean;
  /** True if its last item came through a promise. */
  isAsync(): boolean;
  /** How many items it had, once it has run out. */
  total(): number | undefined;
  /** Gives the next item if it is there. Otherwise it asks for one, and tells `reader` later. */
  take(reader: SourceReader): { value: unknown } | undefined;
  /**
   * Closes it early, and marks it as spent. `drains` says that the reader is waiting for its running
   * work. With `mayReadOn`, an iterator that cannot be closed is left for another call to read on.
   */
  close(
    reader: SourceReader,
    reason: unknown,
    drains: boolean | undefined,
    mayReadOn?: boolean,
  ): void;
}

/**
 * The method that closes one of our own streams. Unlike `return()` it takes a reason, and it is
 * known not to queue behind a pending `next()`.
 */
export const CLOSE = /* @__PURE__ */ Symbol.for('asynclets.close');

type Closable = AsyncIterator<unknown> & { [CLOSE]?(reason: unknown): unknown };

/** Throws unless `step` is an object, as `for...of` does. */
export function checkIteratorResult(step: unknown): asserts step is IteratorResult<unknown> {
  if (Object(step) !== step) throw TypeError(`Iterator result ${String(step)} is not an object`);
}

/** Destroys a Node stream as its own iterator would. */
function destroyStream(stream: Iterables): void {
  // A server's request shares its socket with the response, which has yet to be sent.
  if (stream.method) Reflect.set(stream, 'socket', null);
  // A file that was never read can still fail to open.
  stream.on?.('error', ignore);
  stream.destroy?.();
}

enum State {
  Idle,
  Reading,
  Closing,
  Over,
}

export function openSource(name: string, input: Iterables, open: () => unknown): Source {
  // A stream makes a new iterator each time, but they all read the same items.
  const isStream = (input.pipe && Symbol.asyncIterator in input) || input.getReader;
  if (isStream) checkUnspent(name, input);
  // A web stream's own iterator cannot be closed while it waits for data, but its reader can.
  const web = input.getReader?.();
  const iterator = (web ? { next: () => web.read() } : open.call(input)) as Closable;
  const usedUp: object = isStream ? input : iterator;
  checkUnspent(name, usedUp);
  let state = State.Idle;
  let reader: SourceReader;
  let arrived: { value: unknown } | undefined;
  let isAsync = false;
  /** The loop of reads is handing an item on, and can wait for the read that follows. */
  let isInLoop = false;
  let nextRead: unknown;
  let count = 0;
  let total: number | undefined;

  const end = (): void => {
    state = State.Over;
    web?.releaseLock();
    reader.advance();
  };
  const endWith = (error: unknown): void => {
    state = State.Over;
    markSpent(usedUp, { error });
    reader.fail(error);
    end();
  };
  // Both handlers ignore a `next()` that was pending when the source was closed.
  const onReadError = (error: unknown): void => {
    if (state === State.Reading) endWith(error);
  };
  const onStep = (step: unknown): void => {
    if (state !== State.Reading) return;
    checkIteratorResult(step);
    if (step.done) {
      total = count;
      markSpent(usedUp);
      end();
    } else {
      arrived = { value: step.value };
      count++;
      state = State.Idle;
      reader.advance();
    }
  };
  /** Linking each read to the caller would cost more than the read, so one loop waits for them all. */
  const keepReading = async (pending: unknown): Promise<void> => {
    try {
      while (pending) {
        const step = await pending;
        isInLoop = !!reader.keepsLinks;
        onStep(step);
        isInLoop = false;
        pending = nextRead;
        nextRead = undefined;
      }
    } catch (error) {
      onReadError(error);
    }
  };
  const read = (): void => {
    state = State.Reading;
    try {
      const step = iterator.next();
      isAsync = isThenable(step);
      if (!isAsync) onStep(step);
      else if (isInLoop) nextRead = step;
      else reader.linkStack(keepReading(step));
    } catch (error) {
      onReadError(error);
    }
  };
  const onClosed = (): void => {
    if (input.pipe) destroyStream(input);
    end();
  };

  return {
    isOpen: () => state !== State.Over,
    isAsync: () => isAsync,
    total: () => total,
    take(by) {
      reader = by;
      if (!arrived && state === State.Idle) read();
      const item = arrived;
      arrived = undefined;
      return item;
    },
    close(by, reason, drains, mayReadOn) {
      // A source that has run out is marked again, so that its error has this failure as its cause.
      if (!mayReadOn || isStream || iterator.return) {
        markSpent(usedUp, reason === undefined ? undefined : { error: reason });
      }
      if (state === State.Closing || state === State.Over) return;
      reader = by;
      arrived = undefined;
      // A generator's `return()` queues behind a pending `next()`, and cancelling one branch of a
      // teed stream waits for the other branch. Either may take for ever, so neither is waited for.
      const waits = !web && (state === State.Idle || (drains && CLOSE in iterator));
      state = State.Closing;
      const close = (): unknown => {
        if (web) return web.cancel(reason);
        return CLOSE in iterator ? iterator[CLOSE]?.(reason) : iterator.return?.();
      };
      attempt(close, waits ? onClosed : ignore, waits ? endWith : ignore);
      if (!waits) onClosed();
    },
  };
}
