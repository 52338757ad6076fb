import { AsyncLocalStorage } from 'node:async_hooks';
import { catchStrays, countAlive, flush, manualTask } from '@asynclets/dev/testing';
import defaultExport, { callbackQueue, queue } from '@asynclets/queue';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const failure = new Error('failure');
const never = () => new Promise(() => {});
const range = (length) => Array.from({ length }, (_, index) => index);
const throwing = (error) => () => {
  throw error;
};
const nothingStray = { uncaught: [], unhandled: [], warnings: [] };

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('queue is the default export', () => {
  expect(defaultExport).toBe(queue);
});

// An item that is a function is called; any other is its own result.
const work = (item, handle) => (typeof item === 'function' ? item(handle) : item);
const workThenCall = (item, done) => {
  const result = work(item, done);
  if (result instanceof Promise) result.then((value) => done(null, value), done);
  else done(null, result);
};

describe.each([
  ['queue', (options) => queue(work, options)],
  ['callbackQueue', (options) => callbackQueue(workThenCall, options)],
])('%s', (name, create) => {
  test('concurrency is another name for limit', () => {
    const line = create({ limit: 2 });
    for (const _ of range(5)) line.push(never);
    expect(line.concurrency).toBe(2);
    line.concurrency = 4;
    expect([line.limit, line.running]).toEqual([4, 4]);
    expect(() => Object.assign(line, { concurrency: 0 })).toThrow(
      RangeError(`${name}: concurrency must be a positive integer or Infinity, got 0`),
    );
  });

  test('items from a listener that free slots will take do not count against capacity', async () => {
    const line = create({ limit: 3, capacity: 1 });
    const refused = [];
    line.on('error', (error) => refused.push(error.name));
    line.on('drain', () => range(5).map(() => line.push(never)));
    line.push(1);
    await flush();
    expect([line.running, line.waiting, refused]).toEqual([3, 1, ['QuotaExceededError']]);
  });

  test('a callback can push into the place that its item has freed', async () => {
    const line = create({ capacity: 1 });
    let pushed: unknown;
    line.push(flush, () => {
      pushed = line.push(3).catch((error) => error);
    });
    await line.push(2);
    expect(await pushed).toBe(3);
  });

  test('starts an item before push returns, one at a time by default', () => {
    const { push, limit, capacity, paused } = create();
    const tasks = [manualTask(), manualTask()];
    for (const task of tasks) push(task.run);
    expect(tasks.map((task) => task.starts)).toEqual([1, 0]);
    expect([limit, capacity, paused]).toEqual([1, Infinity, false]);
    expect(create({ concurrency: 3 }).limit).toBe(3);
  });

  test('an array is one item', async () => {
    expect(await create().push([1, 2], null, null)).toEqual([1, 2]);
  });

  test('a callback runs after push has returned, in order, and before drain', async () => {
    const line = create({ capacity: 5 });
    const log = [];
    line.on('drain', () => log.push('drain'));
    const callback = (...args) => log.push(args);
    expect(line.push(0, { signal: AbortSignal.abort(failure) }, callback)).toBeUndefined();
    line.push(1, callback);
    line.push(throwing(0), null, callback);
    expect(log).toEqual([]);
    await line.idle();
    expect(log).toEqual([[failure], [null, 1], [expect.objectContaining({ cause: 0 })], 'drain']);
  });

  test.each([
    ['succeeds', () => {}, 1],
    ['fails', () => {}, throwing(failure)],
    ['is cleared', (line) => line.clear(), 1],
  ])('idle resolves after the handlers of a last item that %s', async (_, act, item) => {
    const line = create();
    const handler = vi.fn();
    line.pause();
    line.push(item).then(handler, handler);
    const idle = line.idle();
    act(line);
    line.resume();
    await idle;
    expect(handler).toHaveBeenCalledTimes(1);
  });

  test('idle resolves at once if idle, and waits for paused items and for what drain adds', async () => {
    const line = create();
    await line.idle();
    const [onIdle, added] = [vi.fn(), manualTask()];
    const off = line.on('drain', () => {
      off();
      line.push(added.run);
    });
    line.pause();
    line.push(1);
    line.idle().then(onIdle);
    await flush();
    line.resume();
    await flush();
    expect(onIdle).not.toHaveBeenCalled();
    await added.succeed();
    expect(onIdle).toHaveBeenCalled();
  });

  test('events', async () => {
    const line = create({ limit: 2 });
    const log = [];
    for (const event of ['saturated', 'empty', 'drain']) line.on(event, () => log.push(event));
    const tasks = range(3).map(() => manualTask());
    line.pause();
    for (const task of tasks) line.push(task.run);
    line.resume();
    await flush();
    expect(log.splice(0)).toEqual(['saturated']);
    await tasks[0].succeed();
    await tasks[1].succeed();
    expect(log.splice(0)).toEqual(['saturated', 'empty']);
    await tasks[2].succeed();
    await line.idle();
    expect(log).toEqual(['drain']);
  });

  test('a listener added twice is removed once', async () => {
    const line = create();
    const listener = vi.fn();
    line.on('drain', listener);
    line.on('drain', listener)();
    line.push(1);
    await line.idle();
    expect(listener).toHaveBeenCalledTimes(1);
  });

  const failEveryWay = (line) => {
    line.push(() => Promise.reject('at once'));
    line.push('cleared');
    line.push('refused');
    line.push('aborted', { signal: AbortSignal.abort('aborted') });
    line.clear('cleared');
    line.push(throwing('after waiting'));
  };
  const everyError = ['QuotaExceededError', 'aborted', 'after waiting', 'at once', 'cleared'];
  const namesOf = (errors) => errors.map((error) => error.name ?? error).sort();

  test('an error listener hears each ignored failure once, and nothing crashes', async () => {
    const line = create({ capacity: 1 });
    const listener = vi.fn();
    const strays = await catchStrays(() => {
      failEveryWay(line);
      line.on('error', listener);
    });
    expect(strays).toEqual(nothingStray);
    expect(namesOf(listener.mock.calls.map(([error]) => error))).toEqual(everyError);
    expect(listener).toHaveBeenCalledWith(
      expect.objectContaining({ message: `${name}: full` }),
      'refused',
    );
  });

  test('with no listener, each ignored failure but a clear is one unhandled rejection', async () => {
    const { unhandled } = await catchStrays(() => failEveryWay(create({ capacity: 1 })));
    expect(namesOf(unhandled)).toEqual(everyError.filter((error) => error !== 'cleared'));
  });

  test('an error listener can pause before the next item starts', async () => {
    const line = create();
    line.on('error', line.pause);
    const call = line.push(() => Promise.reject(failure));
    line.push(1);
    await expect(call).rejects.toBe(failure);
    expect([line.running, line.waiting]).toEqual([0, 1]);
  });

  test('what a listener pushes during clear is kept', async () => {
    const line = create();
    line.on('error', (_, item) => line.push(item));
    line.pause();
    line.push(1);
    line.clear();
    await flush();
    expect(line.waiting).toBe(1);
  });

  test('an item that a listener clears during its own push fails', async () => {
    const line = create();
    let pushed: unknown;
    line.push(flush, () => {
      line.on('saturated', () => line.clear(failure));
      pushed = line.push(1).catch((error) => error);
    });
    line.push(flush);
    await line.idle();
    expect(await pushed).toBe(failure);
  });

  test('throws from listeners and callbacks are uncaught, and stop nothing', async () => {
    const line = create();
    const events = ['drain', 'empty', 'error', 'saturated'];
    for (const event of events) line.on(event, throwing(event));
    const { uncaught, unhandled } = await catchStrays(async () => {
      line.push(() => Promise.reject(failure), throwing('callback'));
      expect(await line.push(1)).toBe(1);
      await line.idle();
    });
    expect([[...new Set(uncaught)].sort(), unhandled]).toEqual([['callback', ...events], []]);
  });

  test('ready wakes one producer for each free place', async () => {
    const line = create({ capacity: 2 });
    const produce = async (n) => {
      await line.ready();
      for (const _ of range(20)) await null;
      return line.push(() => flush().then(() => n));
    };
    expect(await Promise.all(range(20).map(produce))).toEqual(range(20));
    expect(vi.getTimerCount()).toBe(0);
  });

  test('producers that do not push lose their places', async () => {
    const line = create({ capacity: 1 });
    const woken = [];
    for (const n of range(3)) line.ready().then(() => woken.push(n));
    await flush();
    expect(woken).toEqual([0]);
    await vi.runAllTimersAsync();
    expect(woken).toEqual([0, 1, 2]);
  });

  test('a million synchronous items, waiting or each pushed by the one before', async () => {
    const line = create();
    let count = 0;
    const item = () => void count++;
    const pushAgain = () => void (count < 1_000_000 && !line.waiting && line.push(item, pushAgain));
    line.pause();
    for (let n = 0; n < 900_000; n++) line.push(item, pushAgain);
    line.resume();
    await line.idle();
    expect(count).toBe(1_000_000);
  });

  test('a thousand priorities, some aborted, leave in order', async () => {
    const line = create();
    const controller = new AbortController();
    const priorityOf = (n) => [-Infinity, Infinity][n % 50] ?? ((n * 7919) % 101) - 50;
    const order = [];
    line.on('error', () => {});
    line.pause();
    for (const n of range(1000)) {
      line.push(() => order.push(n), {
        priority: priorityOf(n),
        signal: n % 3 ? undefined : controller.signal,
      });
    }
    controller.abort();
    line.resume();
    await line.idle();
    const kept = range(1000).filter((n) => n % 3);
    expect(order).toEqual(kept.sort((one, other) => priorityOf(one) - priorityOf(other) || 0));
  });

  test('holds no item that has finished, been aborted or been cleared', async () => {
    const line = create({ limit: 2 });
    const [lasting, aborted] = [new AbortController(), new AbortController()];
    line.push(never);
    const references = [];
    const pushSome = (signal) => {
      for (const priority of [0, 0, 1, 2]) {
        const item = {};
        references.push(new WeakRef(item));
        line.push(item, { priority, signal }, () => {});
      }
    };
    pushSome(lasting.signal);
    await flush();
    line.pause();
    pushSome(lasting.signal);
    line.clear('cleared');
    pushSome(aborted.signal);
    aborted.abort('aborted');
    expect([await countAlive(references), line.running, lasting.signal.aborted]).toEqual([
      0,
      1,
      false,
    ]);
  });

  test.each([
    [2, TypeError, 'options must be an object such as { limit: 4 }, got 2'],
    [{ limit: 0 }, RangeError, 'limit must be a positive integer or Infinity, got 0'],
    [{ capacity: '1' }, TypeError, 'capacity must be a positive integer or Infinity, got "1"'],
    [{ signal: {} }, TypeError, 'signal must be an AbortSignal, got Object'],
  ])('the options %o throw', (options, Kind, message) => {
    expect(() => create(options)).toThrow(new Kind(`${name}: ${message}`));
  });

  test.each([
    [1, TypeError],
    [AbortSignal.abort(), TypeError],
    [{ signal: {} }, TypeError],
    [{ priority: '1' }, TypeError],
    [{ priority: Number.NaN }, RangeError],
  ])('a push with %o rejects, or throws if it has a callback', async (options, Kind) => {
    const line = create();
    await expect(line.push(1, options)).rejects.toThrow(Kind);
    expect(() => line.push(1, options, () => {})).toThrow(Kind);
    await line.idle();
  });

  test('other bad arguments throw', () => {
    const line = create();
    expect(() => line.push(1, {}, 2)).toThrow('callback must be a function');
    expect(() => line.on('toString', () => {})).toThrow('one of saturated, empty, drain, error');
    expect(() => line.on('drain')).toThrow('listener must be a function');
    expect(() => Object.assign(line, { limit: -1 })).toThrow(RangeError);
    expect(() => queue()).toThrow('queue: worker must be a function, got undefined');
  });
});

test('100 callers of a queue each see their own store', async () => {
  const storage = new AsyncLocalStorage();
  const line = queue(() => storage.getStore(), { limit: 2 });
  const seen = range(100).map((n) => storage.run(n, () => line.push(n, { priority: n % 3 })));
  expect(await Promise.all(seen)).toEqual(range(100));
  storage.disable();
});

describe('a worker in callback style', () => {
  test('only its first done counts, and a failure after it is uncaught', async () => {
    const line = callbackQueue((item, done) => {
      done(null, item);
      done(failure);
      throw item;
    });
    const strays = await catchStrays(async () => {
      expect(await Promise.all([line.push(1), line.push(2)])).toEqual([1, 2]);
    });
    expect([strays, line.running]).toEqual([{ ...nothingStray, uncaught: [1, 2] }, 0]);
  });

  test('a failure given both to done and to the returned promise counts once', async () => {
    const line = callbackQueue((error, done) => {
      const promise = Promise.reject(error);
      promise.catch(done);
      return promise;
    });
    const callback = vi.fn();
    expect(await catchStrays(() => line.push(failure, callback))).toEqual(nothingStray);
    expect(callback.mock.calls).toEqual([[failure]]);
  });

  test('a lazy thenable is run only if the worker does not declare done', async () => {
    const then = vi.fn((resolve) => resolve('ran'));
    expect(await callbackQueue((item, done) => done(null, item) ?? { then }).push(1)).toBe(1);
    expect(then).not.toHaveBeenCalled();
    expect(await callbackQueue(() => ({ then })).push(1)).toBe('ran');
  });

  test('may return a promise if it does not declare done', async () => {
    expect(await callbackQueue(async (n) => n * 2).push(2)).toBe(4);
    await expect(callbackQueue((error) => Promise.reject(error)).push(0)).rejects.toBe(0);
    const line = callbackQueue(async (_item, _done) => 'not a result');
    line.push(1);
    await flush();
    expect(line.running).toBe(1);
  });

  test('that ends on an abort does not let in an item with the same signal', async () => {
    const worker = vi.fn(async (_, done) => {
      await new Promise((resolve) => done.signal.addEventListener('abort', () => resolve(done())));
      throw done.signal.reason;
    });
    const line = callbackQueue(worker);
    const controller = new AbortController();
    const callback = vi.fn();
    for (const n of range(3)) line.push(n, { signal: controller.signal }, callback);
    expect(await catchStrays(() => controller.abort(failure))).toEqual(nothingStray);
    expect(callback.mock.calls).toEqual([[failure], [failure], [failure]]);
    expect([worker.mock.calls.length, line.running]).toEqual([1, 0]);
  });
});
