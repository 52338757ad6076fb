// Values that look like a promise or a context, or that object to being looked at.
import { catchStrays, flush } from '@asynclets/dev/testing';
import * as a from 'asynclets';
import * as mini from 'asynclets/mini';
import { afterEach, describe, expect, test, vi } from 'vitest';

afterEach(() => void vi.useRealTimers());

describe('a proxy that throws on `then`', () => {
  const error = new Error('no such column');
  const row = new Proxy(
    {},
    {
      get() {
        throw error;
      },
    },
  );
  const slow = async () => 1;
  const one = { limit: 1 };

  test.each([
    ['map over a Set', () => a.map(new Set([{}, row]), slow, one)],
    ['map over an array', () => a.map([{}, row], slow, one)],
    ['map over an object', () => a.map({ first: {}, row }, slow, one)],
    [
      'map over a stream',
      () =>
        a.map(
          a.mapStream([1, 2], (n) => [n > 1 ? row : {}]),
          ([item]) => a.map([item], slow),
          one,
        ),
    ],
    ['mapStream', () => a.forEach(a.mapStream([{}, row], slow, one), slow)],
    ['mapBatches', () => a.mapBatches(new Set([{}, row]), 1, slow, one)],
    ['reduceRight', () => a.reduceRight(new Set([row, {}]), slow, 0)],
    ['parallel', () => a.parallel([slow, row], one)],
    ['race', () => a.race([row, () => new Promise(() => {})])],
    ['a result', () => a.map([1, 2], (n) => (n > 1 ? row : slow()), one)],
    ['a result of timeout', () => a.timeout(() => row, 1000)],
    ['a value of BatchCache', () => new a.BatchCache({ loadMany: () => [1, row] }).getMany([1, 2])],
    ['mini map over a Set', () => mini.map(new Set([{}, row]), slow, one)],
    ['mini map over an array', () => mini.map([{}, row], slow, one)],
  ])('is one rejection in %s', async (_, call) => {
    const strays = await catchStrays(() => expect(call()).rejects.toBe(error));
    expect(strays).toEqual({ uncaught: [], unhandled: [], warnings: [] });
  });

  test("is one item's failure in mapSettled", async () => {
    const outcomes = await a.mapSettled([{}, row, {}], slow, one);
    expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
  });
});

test.each([
  ['returned to timeout', (query) => a.timeout(() => query, 10)],
  ['given to timeout', (query) => a.timeout(query, 10)],
  [
    'returned to a race',
    (query) => a.race([() => query, () => a.timeout(new Promise(() => {}), 10)]),
  ],
  ['given to a race', (query) => a.race([query, () => a.timeout(new Promise(() => {}), 10)])],
  ['returned to mini timeout', (query) => mini.timeout(() => query, 10)],
])('a lazy thenable %s runs again in each attempt', async (_, attempt) => {
  vi.useFakeTimers();
  const then = vi.fn((resolve) => then.mock.calls.length === 3 && resolve('third run'));
  const query = { then };
  const result = a.retry(() => attempt(query), { attempts: 3, delay: 0 }).catch((error) => error);
  await vi.runAllTimersAsync();
  expect([await result, then.mock.calls.length]).toEqual(['third run', 3]);
});

test.each([
  ['withTimeout', (fn) => a.withTimeout(fn, 100)],
  ['withRetry', (fn) => a.withRetry(fn)],
  ['withLimit', (fn) => a.withLimit(fn, 1)],
  ['fanOut', (fn) => a.pipe(a.fanOut([fn]), ([value]) => value)],
])('%s passes on an instance with the fields taskKey and signal', async (_, wrap) => {
  class Job {
    taskKey = 'report';
    signal = new AbortController().signal;
    payload = 7;
  }
  expect(await wrap((job) => job.payload)(new Job())).toBe(7);
});

test('a BatchCache awaits values that are promises', async () => {
  const later = (id) => flush().then(() => id * 2);
  const cache = new a.BatchCache({ loadMany: async (ids) => ids.map(later) });
  expect(await cache.getMany([1, 2, 3])).toEqual([2, 4, 6]);
});

test.each([
  ['timeout', (task) => a.timeout(task, Infinity)],
  ['withTimeout', (task) => a.withTimeout(task, Infinity)()],
  ['mini timeout', (task) => mini.timeout(task, Infinity)],
  ['atLeast', (task) => a.atLeast(task, Infinity)],
  ['cargo', (task) => a.cargo(task, { wait: Infinity }).push(1)],
])('%s sets no timer for Infinity', (_, call) => {
  vi.useFakeTimers();
  call(() => new Promise(() => {}));
  expect(vi.getTimerCount()).toBe(0);
});

test('sleep(Infinity) keeps the process alive, with a timer that only a real clock renews', () => {
  vi.useFakeTimers();
  const setTimer = vi.spyOn(globalThis, 'setTimeout');
  a.sleep(Infinity);
  expect(vi.getTimerCount()).toBe(1);
  vi.runAllTimers();
  expect(vi.getTimerCount()).toBe(0);
  setTimer.mock.calls[0][0].call(globalThis);
  expect(vi.getTimerCount()).toBe(1);
  setTimer.mockRestore();
});

describe.each([
  ['full', a],
  ['mini', mini],
])('a %s drop-in', (_, library) => {
  test('refuses 0, which may be meant for a limit', () => {
    expect(() => library.runParallel([], 0)).toThrow(TypeError);
  });

  test.each([false, '', null])('takes the callback %o for none', async (callback) => {
    const task = vi.fn((done) => done());
    const end = vi.fn();
    library.runParallel([task], callback);
    library.runSeries([task], callback);
    library.asyncEach([task], (each, done) => each(done), callback);
    for (const dropIn of [library.arraySeries, library.arrayParallel]) {
      dropIn([task], {}, callback);
      dropIn([task], end, callback);
    }
    expect([task.mock.calls.length, end.mock.calls.length]).toEqual([7, 2]);
  });
});
