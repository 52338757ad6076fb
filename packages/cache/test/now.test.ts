import { BatchCache } from '@asynclets/batch-cache';
import { Cache } from '@asynclets/cache';
import { countAlive } from '@asynclets/dev/testing';
import { memoize } from '@asynclets/memoize';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const HOUR = 3_600_000;
const failure = new Error('failure');

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Moves the date, while timers and `performance.now()` stand still. */
const jump = (ms) => vi.setSystemTime(Date.now() + ms);

function setObject(cache, key, options?) {
  const value = {};
  cache.set(key, value, options);
  return [new WeakRef(value)];
}

describe.each([
  ['Cache', (load, options) => new Cache({ load, ...options })],
  ['BatchCache', (load, options) => new BatchCache({ loadMany: () => [load()], ...options })],
  ['memoize', (_, options) => memoize(() => 0, options).cache],
])('%s', (name, create) => {
  async function get(cache) {
    const outcome = cache.get('key', () => 'loaded').catch((error) => error);
    await vi.advanceTimersByTimeAsync(0);
    return outcome;
  }
  const createWith = (options) => create(() => 'loaded', { ttl: HOUR, ...options });

  test.each([
    ['follows now', Date.now, 'loaded'],
    ['ignores the date by default', undefined, 'old'],
  ])('%s', async (_, clock, expected) => {
    const cache = createWith({ now: clock && (() => Date.now()) }).set('key', 'old');
    jump(HOUR - 1);
    expect(await get(cache)).toBe('old');
    jump(1);
    expect(await get(cache)).toBe(expected);
  });

  test.each([5, null])('refuses %s as now', (now) => {
    expect(() => createWith({ now })).toThrow(
      new TypeError(`${name}: now must be a function, got ${now}`),
    );
  });

  test.each([
    [new Date(), TypeError],
    [undefined, TypeError],
    [1n, TypeError],
    [NaN, RangeError],
    [Infinity, RangeError],
  ])('refuses the time %s, and stores nothing', async (bad, type) => {
    let time: unknown = bad;
    const cache = createWith({ now: () => time, max: 1 });
    expect(() => cache.set('key', 'old')).toThrow(`${name}: the result of now must be a finite`);
    expect(await get(cache)).toBeInstanceOf(type);
    time = 0;
    expect([cache.size, await get(cache), cache.size]).toEqual([0, 'loaded', 1]);
  });
});

test('the queries of a BatchCache follow now', async () => {
  const cache = new BatchCache({ loadMany: (keys) => keys, ttl: HOUR, now: Date.now });
  const loadKeys = vi.fn(() => []);
  await cache.getByQuery('all', loadKeys);
  jump(HOUR);
  await cache.getByQuery('all', loadKeys);
  expect(loadKeys).toHaveBeenCalledTimes(2);
});

test('a clock that goes back keeps the older entries longer, and no others', async () => {
  const cache = new Cache({ ttl: 5000, now: Date.now });
  const older = setObject(cache, 'older');
  jump(-HOUR);
  const newer = setObject(cache, 'newer');
  vi.advanceTimersByTime(5000);
  expect([await countAlive(newer), cache.has('older')]).toEqual([0, true]);
  vi.advanceTimersByTime(HOUR);
  expect([await countAlive(older), vi.getTimerCount()]).toEqual([0, 0]);
});

test('the timer frees an entry on time that was stored after the clock jumped ahead', async () => {
  const cache = new Cache({ ttl: 10 * HOUR, now: Date.now }).set('long', 1);
  jump(10 * HOUR - 5000);
  const references = setObject(cache, 'short', { ttl: 6000 });
  vi.advanceTimersByTime(6000);
  expect([await countAlive(references), vi.getTimerCount()]).toEqual([0, 0]);
});

test('a clock that stands still wakes the timer once a second at most', () => {
  const cache = new Cache({ ttl: 1, now: () => 0 }).set('key', 1);
  vi.advanceTimersToNextTimer();
  const start = performance.now();
  vi.advanceTimersToNextTimer();
  expect([performance.now() - start, cache.has('key')]).toEqual([1000, true]);
});

test('a clock that throws fails the next call, and not the timer', () => {
  const now = vi.fn(() => 0);
  const cache = new Cache({ ttl: 1, now }).set('key', 1);
  now.mockImplementation(() => {
    throw failure;
  });
  vi.advanceTimersByTime(1000);
  expect(() => cache.has('key')).toThrow(failure);
});
