import { AsyncLocalStorage } from 'node:async_hooks';
import { getEventListeners } from 'node:events';
import { Readable } from 'node:stream';
import { queryObjects } from 'node:v8';
import { catchStrays, countAlive, flush, manualTask } from '@asynclets/dev/testing';
import defaultExport, { mapStream } from '@asynclets/map-stream';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { collect } from './collect.js';

const failure = new Error('failure');
const finished = { value: undefined, done: true };
const step = (value) => ({ value, done: false });
const same = (item) => item;

/** An endless source of numbers that counts what is done to it. */
function counter() {
  let count = 0;
  const source = {
    [Symbol.iterator]: vi.fn(() => source),
    next: vi.fn(() => step(count++)),
    return: vi.fn(() => finished),
  };
  return source;
}

/** A stream over tasks that the test finishes. */
function manualStream(count, options?) {
  const tasks = Array.from({ length: count }, () => manualTask());
  return { tasks, stream: mapStream(tasks, (task, _, context) => task.run(context), options) };
}

function silentStream(...items) {
  const source = new Readable({ objectMode: true, read() {} });
  for (const item of items) source.push(item);
  return source;
}

test('is the default export', () => {
  expect(defaultExport).toBe(mapStream);
});

test.each([
  [[{}, same], 'items must be an iterable, got Object'],
  [[[], 5], 'fn must be a function, got 5'],
  [[[], same, { ordered: 0 }], 'ordered must be a boolean, got 0'],
  [[[], same, () => {}], 'options must be an object such as { limit: 4, signal }, got Function'],
])('a bad argument throws at the call: %j', (args, message) => {
  expect(() => mapStream(...args)).toThrow(new TypeError(`mapStream: ${message}`));
});

describe('before the first read', () => {
  test('nothing is opened, started or listened to', async () => {
    const { signal } = new AbortController();
    const [source, fn] = [counter(), vi.fn()];
    mapStream(source, fn, { signal })[Symbol.asyncIterator]();
    await flush();
    expect(source[Symbol.iterator]).not.toHaveBeenCalled();
    expect(fn).not.toHaveBeenCalled();
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test('an array is already copied, and its promises watched', async () => {
    const items = [1, Promise.reject(failure)];
    const stream = mapStream(items, same);
    items.length = 0;
    expect((await catchStrays(flush)).unhandled).toEqual([]);
    expect(await stream.next()).toEqual(step(1));
    await expect(stream.next()).rejects.toBe(failure);
  });

  test('return() closes the source without pulling from it', async () => {
    const source = counter();
    const stream = mapStream(source, same);
    expect(await stream.return('left')).toEqual({ value: 'left', done: true });
    expect(await stream.next()).toEqual(finished);
    expect([source.next.mock.calls.length, source.return.mock.calls.length]).toEqual([0, 1]);
  });

  test('a source that cannot be opened fails the first read', async () => {
    const source = new ReadableStream();
    source.getReader();
    const stream = mapStream(source, same);
    await expect(stream.next()).rejects.toThrow(/locked/);
    expect(await stream.return()).toEqual(finished);
  });
});

describe('backpressure', () => {
  test.each([
    [undefined, 16],
    [{ limit: 3 }, 3],
    [{ concurrency: 3, ordered: false }, 3],
  ])('with %j, %i items are read ahead', async (options, ahead) => {
    const source = counter();
    const stream = mapStream(source, async (n) => n, options);
    for (let read = 1; read < 4; read++) {
      expect(await stream.next()).toEqual(step(read - 1));
      await flush();
      expect(source.next).toHaveBeenCalledTimes(read + ahead);
    }
  });

  test('a finished result does not wait for the next item of the source', async () => {
    const stream = mapStream(silentStream('only'), async (item) => item);
    expect(await stream.next()).toEqual(step('only'));
  });

  test('results that were read are let go of', async () => {
    const stream = mapStream(counter(), () => ({}), { limit: 2 });
    const references = [];
    while (references.length < 100) references.push(new WeakRef((await stream.next()).value));
    expect(await countAlive(references)).toBe(0);
    await stream.return();
  });

  test('a slow consumer of an async source leaves no promises behind', async () => {
    async function* endless() {
      for (;;) yield 'item';
    }
    const stream = mapStream(endless(), same, { onProgress: async () => {} });
    const promisesAfter = async (reads) => {
      for (let read = 0; read < reads; read++) await stream.next().then(flush);
      return queryObjects(Promise);
    };
    const before = await promisesAfter(20);
    expect((await promisesAfter(1000)) - before).toBeLessThan(100);
    await stream.return();
  }, 60_000);

  test('tasks run in the async context of the consumer, as a generator does', async () => {
    const storage = new AsyncLocalStorage();
    onTestFinished(() => storage.disable());
    const stream = mapStream([1, 2, 3, 4], () => storage.getStore(), { limit: 1 });
    expect(await storage.run('reader', () => collect(stream))).toEqual(Array(4).fill('reader'));
  });
});

describe('several reads at once', () => {
  test('keep their order across a long backlog', async () => {
    const items = Array.from({ length: 2000 }, (_, index) => index);
    const stream = mapStream(items, (n) => (n % 700 ? n : flush().then(() => n)), { limit: 1000 });
    expect(await Promise.all(items.map(() => stream.next()))).toEqual(items.map(step));
  });

  test('are answered in order, and past the end with done', async () => {
    const { tasks, stream } = manualStream(2);
    const log = [];
    for (let read = 0; read < 4; read++) stream.next().then((given) => log.push(given));
    await tasks[1].succeed('b');
    expect(log).toEqual([]);
    await tasks[0].succeed('a');
    expect(log).toEqual([step('a'), step('b'), finished, finished]);
  });

  test('do not lift the limit, and only one gets the failure', async () => {
    const { tasks, stream } = manualStream(3, { limit: 1 });
    const reads = Promise.allSettled([stream.next(), stream.next(), stream.next()]);
    await tasks[0].succeed('a');
    await tasks[1].fail(failure);
    expect((await reads).map((read) => read.value ?? read.reason)).toEqual([
      step('a'),
      failure,
      finished,
    ]);
    expect(tasks[2].starts).toBe(0);
  });

  test('the first task can read from its own stream', async () => {
    let inner: unknown;
    const stream = mapStream([1, 2], (n) => {
      inner ??= stream.next();
      return n;
    });
    expect([await stream.next(), await inner]).toEqual([step(1), step(2)]);
  });
});

describe('a failure while the consumer is busy', () => {
  async function failWhileBusy(error, options?) {
    const { tasks, stream } = manualStream(5, options);
    stream.next();
    const { unhandled } = await catchStrays(async () => {
      for (const index of [0, 1, 3]) await tasks[index].succeed(index);
      await tasks[2].fail(error);
    });
    expect(unhandled).toEqual([]);
    expect(tasks[4].handle.signal.aborted).toBe(true);
    return { tasks, stream };
  }

  test.each([
    [true, failure, [1]],
    [true, undefined, [1]],
    [false, failure, [1, 3]],
  ])('comes after the results that were ready (ordered: %s, %s)', async (ordered, error, ready) => {
    const { stream } = await failWhileBusy(error, { ordered });
    const seen = [];
    await expect(collect(stream, seen)).rejects.toBe(error);
    expect(seen).toEqual(ready);
    expect([await stream.next(), await stream.next()]).toEqual([finished, finished]);
  });

  test('is thrown by return(), once, if no read got it', async () => {
    const { stream } = await failWhileBusy(failure);
    await expect(stream.return()).rejects.toBe(failure);
    expect(await stream.return()).toEqual(finished);
  });

  test('with drain, waits for the running tasks and not for unread results', async () => {
    const { tasks, stream } = await failWhileBusy(failure, { drain: true, ordered: false });
    const seen = [];
    collect(stream, seen).catch((error) => seen.push(error));
    await flush();
    expect(seen).toEqual([1, 3]);
    await tasks[4].succeed('late');
    expect(seen).toEqual([1, 3, failure]);
  });
});

describe('an abort', () => {
  test.each([
    ['running', counter],
    ['over', () => [1, 2]],
  ])('drops unread results when the work is %s', async (_, make) => {
    const controller = new AbortController();
    const stream = mapStream(make(), same, { signal: controller.signal });
    await stream.next();
    await flush();
    controller.abort(failure);
    await expect(stream.next()).rejects.toBe(failure);
  });

  test('is not thrown by a break', async () => {
    const controller = new AbortController();
    const stream = mapStream(counter(), same, { signal: controller.signal });
    await stream.next();
    controller.abort(failure);
    expect(await stream.return()).toEqual(finished);
  });
});

describe('leaving early', () => {
  test.each(['break', 'throw'])('a %s closes the source and pulls nothing more', async (how) => {
    const source = counter();
    const signals = [];
    const fn = (n, _, { signal }) => signals.push(signal) && (n ? new Promise(() => {}) : n);
    let pulls: unknown;
    const consume = async () => {
      for await (const _ of mapStream(source, fn, { limit: 2 })) {
        pulls = source.next.mock.calls.length;
        if (how === 'throw') throw failure;
        break;
      }
    };
    expect(await consume().catch(same)).toBe(how === 'throw' ? failure : undefined);
    expect(source.return).toHaveBeenCalledOnce();
    await flush();
    expect(source.next).toHaveBeenCalledTimes(pulls);
    expect(signals.map((signal) => signal.aborted)).toEqual([false, true, true]);
  });

  test('return() answers pending reads, and closes a silent source', async () => {
    const source = silentStream();
    const stream = mapStream(source, same);
    const reads = [stream.next(), stream.next()];
    await flush();
    expect(await Promise.all([...reads, stream.return()])).toEqual(Array(3).fill(finished));
    expect(source.destroyed).toBe(true);
  });

  test('with drain, return() waits for the running tasks, and drops their failures', async () => {
    const { tasks, stream } = manualStream(1, { drain: true });
    const read = stream.next();
    const left = vi.fn();
    stream.return().then(left);
    expect(await read).toEqual(finished);
    await flush();
    expect(left).not.toHaveBeenCalled();
    await tasks[0].fail(failure);
    expect(left).toHaveBeenCalledWith(finished);
  });

  test('return() fails if the source cannot close', async () => {
    const source = counter();
    source.return.mockRejectedValue(failure);
    const stream = mapStream(source, same);
    await stream.next();
    await expect(stream.return()).rejects.toBe(failure);
  });

  test('the first task can close its own stream', async () => {
    const fn = vi.fn(() => void stream.return());
    const stream = mapStream(counter(), fn);
    expect(await collect(stream)).toEqual([]);
    expect(fn).toHaveBeenCalledOnce();
  });
});

test("gives what Array's map does, within the limit, in every order of events", async () => {
  const program = fc.record({
    items: fc.array(fc.integer(), { maxLength: 12 }),
    limit: fc.constantFrom(1, 2, 5, Infinity),
    ordered: fc.boolean(),
    isAsync: fc.boolean(),
    isWatched: fc.boolean(),
  });
  const property = fc.asyncProperty(program, fc.scheduler(), async (given, scheduler) => {
    const { items, limit, ordered, isAsync, isWatched } = given;
    const later = (value?) => scheduler.schedule(Promise.resolve(value));
    const label = (item, index) => `${index}: ${item}`;
    const [byFinish, seen] = [[], []];
    let started = 0;
    let asked = 0;
    let mostAhead = 0;
    async function* source() {
      for (const item of items) yield await later(item);
    }
    const fn = async (item, index) => {
      mostAhead = Math.max(mostAhead, ++started - Math.min(asked, byFinish.length));
      byFinish.push(await later(label(item, index)));
      return label(item, index);
    };
    const onProgress = isWatched ? later : undefined;
    const consume = async () => {
      asked++;
      for await (const result of mapStream(isAsync ? source() : items, fn, {
        limit,
        ordered,
        onProgress,
      })) {
        seen.push(await later(result));
        asked++;
      }
    };
    await scheduler.waitFor(consume());
    expect(seen).toEqual(ordered ? items.map(label) : byFinish);
    expect(seen).toHaveLength(items.length);
    expect(mostAhead).toBeLessThanOrEqual(limit);
  });
  await fc.assert(property, { seed: 20_261_221, numRuns: 200 });
});
