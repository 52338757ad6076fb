// Closing, ending, rearranging and slowing a queue. A cargo with batches of one must act the same.
import { AsyncLocalStorage } from 'node:async_hooks';
import { getEventListeners } from 'node:events';
import { callbackCargo, cargo } from '@asynclets/cargo';
import { catchStrays, countAlive, flush, manualTask } from '@asynclets/dev/testing';
import { callbackQueue, queue } from '@asynclets/queue';
import { saga } from '@asynclets/saga';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const failure = new Error('failure');
const never = () => new Promise(() => {});
const nothingStray = { uncaught: [], unhandled: [], warnings: [] };
const outcomeOf = (promise) => promise.catch((error) => error);

/** Shows how a promise stands, without waiting for it. */
function watch(promise) {
  const watched = { outcome: 'pending' };
  outcomeOf(promise).then((outcome) => Object.assign(watched, { outcome }));
  return watched;
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

// An item that is a function is called; any other is its own result.
const work = (item, handle) => (typeof item === 'function' ? item(handle) : item);
const workThenCall = (item, done) => {
  Promise.resolve(work(item, done)).then((value) => done(null, value), done);
};
const batchesOfOne = (create, worker) => (options) =>
  create(([item], handle) => worker(item, handle), { size: 1, ...options });

describe.each([
  ['queue', (options) => queue(work, options)],
  ['callbackQueue', (options) => callbackQueue(workThenCall, options)],
  ['cargo', batchesOfOne(cargo, work)],
  ['callbackCargo', batchesOfOne(callbackCargo, workThenCall)],
])('%s', (name, create) => {
  const closed = expect.objectContaining({ name: 'InvalidStateError', message: `${name}: closed` });

  describe('close', () => {
    test('refuses later items, and resolves after the rest, failed or not', async () => {
      const line = create();
      const [first, second, callback, listener] = [manualTask(), manualTask(), vi.fn(), vi.fn()];
      line.on('error', listener);
      line.push(first.run);
      line.push(second.run);
      const closing = [watch(line.close()), watch(line.close())];
      line.unshift('late', callback);
      expect(await outcomeOf(line.push('later'))).toEqual(closed);
      await first.succeed();
      expect(closing[0].outcome).toBe('pending');
      await second.fail(failure);
      expect(closing).toEqual([{ outcome: undefined }, { outcome: undefined }]);
      expect(callback.mock.calls).toEqual([[closed]]);
      expect(listener.mock.calls.map(([, item]) => item)).toEqual(['late', 'later', second.run]);
    });

    test('an ignored push that it refuses is an unhandled rejection', async () => {
      const line = create();
      await line.close();
      expect((await catchStrays(() => void line.push(1))).unhandled).toEqual([closed]);
    });

    test('finishes the items of a paused queue, which cannot be paused again', async () => {
      const line = create();
      line.pause();
      const results = Promise.all([line.push(1), line.push(2)]);
      const closing = line.close();
      line.pause();
      await closing;
      expect([await results, line.paused]).toEqual([[1, 2], false]);
    });

    test('fails the producers that wait, and later ones', async () => {
      const line = create({ capacity: 1 });
      line.push(never);
      line.push(never);
      const producers = [line.ready(), line.ready()];
      line.close();
      const outcomes = await Promise.all([...producers, line.ready()].map(outcomeOf));
      expect([outcomes, vi.getTimerCount()]).toEqual([[closed, closed, closed], 0]);
    });
  });

  describe('signal', () => {
    const open = (options) => {
      const controller = new AbortController();
      const { signal } = controller;
      return { line: create({ ...options, signal }), signal, end: () => controller.abort(failure) };
    };

    test('fails running, waiting and later items, and idle waits for the worker', async () => {
      const { line, end } = open({ capacity: 2 });
      const [running, waiting] = [manualTask(), manualTask()];
      const calls = [
        line.push(running.run),
        line.push(waiting.run),
        line.push(waiting.run, { signal: new AbortController().signal }),
        line.ready(),
      ];
      const idle = watch(line.idle());
      end();
      calls.push(line.push(waiting.run), line.ready());
      expect(await Promise.all(calls.map(outcomeOf))).toEqual(Array(6).fill(failure));
      await flush();
      expect([running.handle.signal.reason, idle.outcome]).toEqual([failure, 'pending']);
      await running.succeed();
      expect([idle.outcome, waiting.starts]).toEqual([undefined, 0]);
    });

    test('cuts a close short', async () => {
      const { line, end } = open({ rate: { count: 1, ms: 1000 } });
      await line.push(1);
      const second = line.push(2);
      const closing = line.close();
      end();
      await closing;
      expect([await outcomeOf(second), vi.getTimerCount()]).toEqual([failure, 0]);
    });

    test('has a listener only while the queue has work', async () => {
      const { line, signal, end } = open();
      const count = () => getEventListeners(signal, 'abort').length;
      expect(count()).toBe(0);
      for (const finish of [line.idle, line.close]) {
        for (let n = 0; n < 20; n++) line.push(flush);
        expect(count()).toBe(1);
        await finish();
        expect(count()).toBe(0);
      }
      end();
      expect([await outcomeOf(line.push(1)), count()]).toEqual([failure, 0]);
    });

    test('starts nothing when an earlier listener of the abort resumes the queue', async () => {
      const { line, signal, end } = open();
      const [task, onSaturated] = [vi.fn(), vi.fn()];
      line.on('saturated', onSaturated);
      signal.addEventListener('abort', line.resume);
      line.pause();
      const call = line.push(task);
      end();
      expect([await outcomeOf(call), task.mock.calls]).toEqual([failure, []]);
      expect(onSaturated).not.toHaveBeenCalled();
    });

    test('an item with drain fails only when its worker has ended', async () => {
      const { line, end } = open();
      const task = manualTask();
      const call = watch(line.push(task.run, { drain: true }));
      end();
      await flush();
      expect([call.outcome, task.handle.signal.reason]).toEqual(['pending', failure]);
      await task.succeed();
      expect(call.outcome).toBe(failure);
    });

    test('from a saga makes the item wait for its worker, so that it is undone', async () => {
      const controller = new AbortController();
      const [task, down] = [manualTask(), vi.fn()];
      const up = (...args) => create({ signal: args.at(-1).signal }).push(task.run);
      const call = watch(saga([{ up, down }], { signal: controller.signal }));
      await flush();
      controller.abort(failure);
      await flush();
      expect(call.outcome).toBe('pending');
      await task.succeed('made');
      expect([call.outcome, down.mock.calls[0][0]]).toEqual([failure, 'made']);
    });

    test.each([
      ['clear', ({ line }) => line.clear()],
      ['remove', ({ line }) => line.remove(() => true)],
      ['the signal', ({ line, end }) => [end(), line.push('refused')]],
    ])('an ignored push that %s ends is no unhandled rejection', async (_, act) => {
      const opened = open();
      const strays = await catchStrays(() => {
        opened.line.push(never);
        opened.line.push(1);
        opened.line.push(2, { priority: 1, signal: new AbortController().signal });
        act(opened);
      });
      expect([strays, opened.line.waiting]).toEqual([nothingStray, 0]);
    });
  });

  describe('items, remove and setPriority', () => {
    const paused = (...items) => {
      const line = create();
      line.pause();
      return { line, calls: items.map((item) => outcomeOf(line.push(item))) };
    };

    test('items is a copy, in the order of starts', () => {
      const { line } = paused('c');
      line.push('e', { priority: 2 });
      line.push('a', { priority: -1 });
      line.unshift('d', { priority: 2 });
      line.unshift('b');
      line.items().length = 0;
      expect(line.items()).toEqual(['a', 'b', 'c', 'd', 'e']);
    });

    test('remove fails the items that pass, and tells the listeners', async () => {
      const { line, calls } = paused(1, 2, 3);
      const listener = vi.fn();
      line.on('error', listener);
      expect(line.remove((n) => n % 2)).toBe(2);
      line.resume();
      const removed = expect.objectContaining({ name: 'AbortError', message: `${name}: removed` });
      expect(await Promise.all(calls)).toEqual([removed, 2, removed]);
      expect(listener.mock.calls.map(([, item]) => item)).toEqual([1, 3]);
    });

    test('setPriority puts items behind those that have the priority', () => {
      const { line } = paused(1, 2, 3, 4);
      expect(line.setPriority((n) => n === 3, -1)).toBe(1);
      expect(line.setPriority((n) => n !== 2, -1)).toBe(3);
      expect(line.items()).toEqual([3, 1, 4, 2]);
      line.setPriority((n) => n === 1, 0);
      expect(line.items()).toEqual([3, 4, 2, 1]);
    });

    describe.each(['remove', 'setPriority'])('the test of %s', (method) => {
      test('changes nothing if it throws, is async or is no function', () => {
        const { line } = paused(1, 2, 3);
        const throwsAtLast = (n) => {
          if (n === 3) throw failure;
          return n === 1;
        };
        expect(() => line[method](throwsAtLast, 1)).toThrow(failure);
        expect(() => line[method](async () => false, 1)).toThrow('must be a boolean, got Promise');
        expect(() => line[method](1, 1)).toThrow(`${name}: test must be a function, got 1`);
        expect(line.items()).toEqual([1, 2, 3]);
      });

      test('sees only items that wait, even if it uses the queue', () => {
        const { line } = paused(1, 2, 3);
        const seen = [];
        const test = (n) => {
          if (seen.push(n) === 1) line.remove((other) => other < 3);
          line.push('new');
          return true;
        };
        expect([line[method](test, 1), seen]).toEqual([1, [1, 3]]);
        expect(line.items()).toEqual(['new', 'new', ...(method === 'remove' ? [] : [3])]);
      });
    });

    test('a bad priority throws before the test is called', () => {
      const { line } = paused(1);
      const test = vi.fn();
      expect(() => line.setPriority(test)).toThrow(TypeError);
      expect(() => line.setPriority(test, Number.NaN)).toThrow(RangeError);
      expect(test).not.toHaveBeenCalled();
    });

    test('a removed item is not held', async () => {
      const { line } = paused('stays');
      const references = [0, 1].map((priority) => {
        const item = {};
        line.push(item, { priority });
        return new WeakRef(item);
      });
      line.remove((item) => item !== 'stays');
      expect([await countAlive(references), line.waiting]).toEqual([0, 1]);
    });
  });

  describe('rate', () => {
    test('holds items in the queue, where priorities and pause apply', async () => {
      const line = create({ limit: Infinity, rate: { count: 2, ms: 100 } });
      const origin = performance.now();
      const starts = [];
      const push = (id, priority) =>
        line.push(() => starts.push(`${id} at ${performance.now() - origin}`), { priority });
      for (const id of 'abcd') push(id, 0);
      push('urgent', -1);
      expect(line.waiting).toBe(3);
      await vi.advanceTimersByTimeAsync(100);
      line.pause();
      await vi.advanceTimersByTimeAsync(400);
      line.resume();
      await line.idle();
      expect(starts).toEqual(['a at 0', 'b at 0', 'urgent at 100', 'c at 100', 'd at 500']);
      expect(vi.getTimerCount()).toBe(0);
    });

    test('has no timer while the items wait for a slot', async () => {
      const line = create({ rate: { count: 1, ms: 100 } });
      line.push(never);
      line.push(never);
      await vi.advanceTimersByTimeAsync(100);
      expect([line.waiting, vi.getTimerCount()]).toEqual([1, 0]);
    });

    test('items that a listener pushes count against capacity if it holds them back', async () => {
      const line = create({ limit: 9, capacity: 1, rate: { count: 2, ms: 100 } });
      const refused = [];
      line.on('error', (error) => refused.push(error.name));
      line.on('drain', () => [1, 2, 3].map(() => line.push(never)));
      line.push(1);
      await flush();
      expect([line.running, line.waiting, refused]).toEqual([1, 1, ['QuotaExceededError']]);
    });

    test.each([
      [5, TypeError, 'rate must be an object such as { count: 10, ms: 1000 }, got 5'],
      [null, TypeError, 'rate must be an object such as { count: 10, ms: 1000 }, got null'],
      [{ count: 0 }, RangeError, 'rate.count must be a positive integer or Infinity, got 0'],
      [
        { count: 1 },
        TypeError,
        'rate.ms must be a number of milliseconds, 0 or more, got undefined',
      ],
    ])('%o throws', (rate, Kind, message) => {
      expect(() => create({ rate })).toThrow(new Kind(`${name}: ${message}`));
    });
  });

  test('a push from a worker starts after that worker has returned', async () => {
    const line = create({ limit: 3 });
    const log = [];
    await line.push(async () => {
      line.push(() => log.push('inner'));
      log.push('before await');
      await flush();
      line.push(() => log.push('at once'));
      log.push('after await');
    });
    expect(log).toEqual(['before await', 'inner', 'at once', 'after await']);
  });
});

test('an item keeps its async context and its caller through a rate and a move', async () => {
  const storage = new AsyncLocalStorage();
  const { signal } = new AbortController();
  const worker = async () => {
    await null;
    throw new Error(storage.getStore());
  };
  const line = queue(worker, { rate: { count: 1, ms: 10 }, signal });
  async function awaitsThePush(id) {
    await line.push(id);
  }
  const calls = ['a', 'b', 'c'].map((id) => outcomeOf(storage.run(id, awaitsThePush, id)));
  line.setPriority((id) => id === 'c', -1);
  await vi.runAllTimersAsync();
  const errors = await Promise.all(calls);
  expect(errors.map(({ message }) => message)).toEqual(['a', 'b', 'c']);
  for (const { stack } of errors) expect(stack).toContain('awaitsThePush');
  storage.disable();
});

test.each([callbackQueue, callbackCargo])(
  'done(error, value) reaches the callback',
  async (create) => {
    const line = create((_, done) => done(failure, 'partial'));
    const callback = vi.fn();
    line.push(1, callback);
    await line.close();
    expect(callback.mock.calls).toEqual([[failure, 'partial']]);
  },
);
