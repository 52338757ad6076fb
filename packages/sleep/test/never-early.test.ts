import { cargo } from '@asynclets/cargo';
import { flush } from '@asynclets/dev/testing';
import { retry } from '@asynclets/retry';
import { atLeast, sleep } from '@asynclets/sleep';
import { timeout } from '@asynclets/timeout';
import { afterEach, describe, expect, test, vi } from 'vitest';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

/** Timers that act like Node's at their worst: they drop a fraction, and fire `early` ms too soon. */
function hastyTimers(early: number) {
  const pending = new Set();
  const clock = { now: 0, pending, fireNext };
  vi.spyOn(performance, 'now').mockImplementation(() => clock.now);
  vi.stubGlobal('clearTimeout', (timer) => pending.delete(timer));
  vi.stubGlobal('setTimeout', (onTime, ms) => {
    const timer = { onTime, due: clock.now + Math.max(1, Math.trunc(ms) - early) };
    pending.add(timer);
    return timer;
  });
  async function fireNext() {
    await flush();
    const [timer] = pending;
    pending.delete(timer);
    clock.now = timer.due;
    timer.onTime();
    await flush();
  }
  return clock;
}

const failsOnce = ({ attempt }) => attempt > 1 || Promise.reject(new Error('first attempt'));

describe.each([
  ['sleep', sleep],
  ['atLeast', (ms) => atLeast(() => {}, ms)],
  ['timeout', (ms) => timeout(new Promise(() => {}), ms).catch(() => {})],
  ['retry', (delay) => retry(failsOnce, { delay: () => delay })],
  ['cargo', (wait) => cargo(() => {}, { wait }).push(1)],
])('%s', (_, wait) => {
  test.each([
    [16.7, 0],
    [16.7, 0.9],
    [10, 0.1],
    [10, 1.9],
  ])('waits all of %d ms when timers fire %d ms early', async (ms, early) => {
    const clock = hastyTimers(early);
    const onEnd = vi.fn(() => clock.now);
    wait(ms).then(onEnd);
    await clock.fireNext();
    while (clock.pending.size) await clock.fireNext();
    expect(onEnd.mock.results[0]?.value).toBeGreaterThanOrEqual(ms);
  });

  test.each([1, 2, 16.7, 1000])('%d ms ends on fake timers that leave the clock', async (ms) => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    vi.spyOn(performance, 'now').mockReturnValue(0);
    const onEnd = vi.fn();
    wait(ms).then(onEnd);
    await vi.advanceTimersByTimeAsync(Math.ceil(ms) - 1);
    expect(onEnd).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1);
    expect([onEnd.mock.calls.length, vi.getTimerCount()]).toEqual([1, 0]);
  });
});

test.each([
  [1, 4],
  [1000, 1],
])('with real timers and a frozen clock, %d ms ends after %d timers', async (ms, timers) => {
  const clock = hastyTimers(0);
  vi.spyOn(performance, 'now').mockReturnValue(0);
  const onEnd = vi.fn();
  sleep(ms).then(onEnd);
  for (let fired = 0; fired < timers; fired++) await clock.fireNext();
  expect([onEnd.mock.calls.length, clock.pending.size]).toEqual([1, 0]);
});

test('an abort clears the timer that makes up a shortfall', async () => {
  const clock = hastyTimers(0.5);
  const controller = new AbortController();
  const call = sleep(10, { signal: controller.signal }).catch((reason) => reason);
  await clock.fireNext();
  controller.abort('stop');
  expect([await call, clock.pending.size]).toEqual(['stop', 0]);
});
