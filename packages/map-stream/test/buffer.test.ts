import { flush } from '@asynclets/dev/testing';
import { mapStream, sleep } from 'asynclets';
import { afterEach, expect, test, vi } from 'vitest';
import { collect } from './collect.js';

afterEach(() => void vi.useRealTimers());

const range = (length) => Array.from({ length }, (_, index) => index);

test.each([
  [0, 104_100],
  [1000, 13_700],
])('with a buffer of %d, a stream with slow items takes %d ms', async (buffer, ms) => {
  vi.useFakeTimers();
  const start = performance.now();
  let running = 0;
  let most = 0;
  async function task(n) {
    most = Math.max(most, ++running);
    await sleep(n % 100 === 0 ? 5000 : 100);
    running--;
    return n;
  }
  const results = collect(mapStream(range(2000), task, { limit: 32, buffer }));
  await vi.runAllTimersAsync();
  expect([await results, performance.now() - start, most]).toEqual([range(2000), ms, 32]);
});

test.each([
  [0, true, 2],
  [3, true, 5],
  [3, false, 5],
  [Infinity, true, 19],
])(
  'with a buffer of %d and ordered: %s, %d items get ahead of a busy consumer',
  async (buffer, ordered, ahead) => {
    const task = vi.fn(async (n) => n);
    const stream = mapStream(range(20), task, { limit: 2, buffer, ordered });
    await stream.next();
    await flush();
    expect(task).toHaveBeenCalledTimes(1 + ahead);
    expect(await collect(stream)).toEqual(range(20).slice(1));
  },
);

test('the buffered results come before a later failure', async () => {
  const stream = mapStream(range(9), async (n) => (n < 3 ? n : Promise.reject('failure')), {
    limit: 1,
    buffer: 5,
  });
  const results = [(await stream.next()).value];
  await flush();
  const read = async () => {
    for await (const n of stream) results.push(n);
  };
  await expect(read()).rejects.toBe('failure');
  expect(results).toEqual([0, 1, 2]);
});

test.each([
  [-1, RangeError],
  [1.5, RangeError],
  [Number.NaN, RangeError],
  ['2', TypeError],
  [null, TypeError],
])('refuses the buffer %o', (buffer, Class) => {
  const call = () => mapStream([], vi.fn(), { buffer });
  expect(call).toThrow(Class);
  expect(call).toThrow('mapStream: buffer must be an integer from 0, or Infinity, got');
});
