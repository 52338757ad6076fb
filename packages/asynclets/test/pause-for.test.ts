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

describe.each(['queue', 'callbackQueue', 'cargo', 'callbackCargo'])('a closed %s', (name) => {
  test.each([
    ['pauseFor 1000, close', 1000],
    ['close, pauseFor 1000', 1000],
    ['pauseFor 1000, pauseFor Infinity, pause, close', 1000],
    ['pauseFor Infinity, pauseFor 1000, close', 1000],
    ['pause, pauseFor Infinity, close', 0],
    ['close, pause, pauseFor Infinity', 0],
    ['pauseFor 1000, close, resume', 0],
  ])('after %s starts its next item at %d ms', async (steps, ms) => {
    const start = performance.now();
    const starts = [];
    const { line, add } = kinds[name](() => starts.push(performance.now() - start));
    const all = Promise.all([add(), add()]);
    for (const [method, argument] of steps.split(', ').map((step) => step.split(' '))) {
      line[method](Number(argument));
    }
    await tick(ms);
    await all;
    expect([starts, vi.getTimerCount()]).toEqual([[0, ms], 0]);
  });
});

test('a worker can pause for a 429 while its caller awaits close', async () => {
  const worker = vi.fn(async (n) => n === 2 && line.pauseFor(1000));
  const line = queue(worker);
  for (let n = 0; n < 100; n++) line.push(n);
  const closed = line.close();
  await tick(999);
  expect(worker).toHaveBeenCalledTimes(3);
  await tick(1);
  await closed;
  expect(worker).toHaveBeenCalledTimes(100);
});

test('an abort ends the pause of a closed queue', async () => {
  const controller = new AbortController();
  const line = queue(vi.fn(), { signal: controller.signal });
  line.pauseFor(1000);
  const [item, closed] = [line.push(1), line.close()];
  controller.abort('stop');
  await closed;
  await expect(item).rejects.toBe('stop');
  expect(vi.getTimerCount()).toBe(0);
});
