import { flush } from '@asynclets/dev/testing';
import { callbackCargo, callbackQueue, cargo, limiter, queue, rateLimiter } from 'asynclets';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const tick = (ms) => vi.advanceTimersByTimeAsync(ms);

const ofLimiter = (create) => (work) => {
  const line = create();
  return { line, add: () => line(work) };
};
const ofQueue = (create, options?) => (work) => {
  const line = create(async () => work(), options);
  return { line, add: () => line.push(1) };
};

const kinds = {
  limiter: ofLimiter(() => limiter(2)),
  rateLimiter: ofLimiter(() => rateLimiter(2, 10)),
  'several rates': ofLimiter(() => rateLimiter({ calls: { count: 2, ms: 10 } })),
  queue: ofQueue(queue),
  callbackQueue: ofQueue(callbackQueue),
  cargo: ofQueue(cargo, { size: 1 }),
  callbackCargo: ofQueue(callbackCargo, { size: 1 }),
};

describe.each(Object.entries(kinds))('%s', (_, create) => {
  function setUp() {
    const start = performance.now();
    const starts = [];
    return { starts, ...create(() => starts.push(performance.now() - start)) };
  }

  test.each([
    [1000, 50],
    [50, 1000],
  ])('pauses of %d and %d ms end with the longer', async (first, second) => {
    const { line, add, starts } = setUp();
    line.pauseFor(first);
    add();
    line.pauseFor(second);
    await tick(999);
    expect([line.paused, starts]).toEqual([true, []]);
    await tick(1);
    expect([line.paused, starts, vi.getTimerCount()]).toEqual([false, [1000], 0]);
  });

  test('the end of a timed pause does not undo pause', async () => {
    const { line, add, starts } = setUp();
    line.pauseFor(10);
    line.pause();
    add();
    await tick(0);
    expect(vi.getTimerCount()).toBe(0);
    await tick(100);
    expect([line.paused, starts]).toEqual([true, []]);
    line.resume();
    await flush();
    expect(starts).toEqual([100]);
  });

  test.each([1000, Infinity])('resume ends a pause of %d ms', async (ms) => {
    const { line, add, starts } = setUp();
    line.pauseFor(ms);
    add();
    line.resume();
    await flush();
    expect([line.paused, starts, vi.getTimerCount()]).toEqual([false, [0], 0]);
  });

  test('a pause has a timer only while work waits, and ends without one', async () => {
    const { line, add, starts } = setUp();
    line.pauseFor(1000);
    const timers = [vi.getTimerCount()];
    add().catch(() => {});
    await tick(0);
    timers.push(vi.getTimerCount());
    line.clear();
    expect([...timers, vi.getTimerCount()]).toEqual([0, 1, 0]);
    await tick(1000);
    expect(line.paused).toBe(false);
    await add();
    expect(starts).toEqual([1000]);
  });

  test.each([-1, Number.NaN, '5', undefined])('refuses to pause for %o', (ms) => {
    expect(() => setUp().line.pauseFor(ms)).toThrow(/pauseFor: ms must be a number/);
  });
});

test('close ends the pause of a queue, which then takes no other', async () => {
  const line = queue((item) => item, { limit: 1 });
  line.pauseFor(1000);
  const results = Promise.all([line.push(1), line.push(2)]);
  const closed = line.close();
  line.pauseFor(1000);
  await closed;
  expect([await results, vi.getTimerCount()]).toEqual([[1, 2], 0]);
});
