import { watch } from '@asynclets/dev/testing';
import { HttpError, retry, withRetry } from 'asynclets';
import * as mini from 'asynclets/mini';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

beforeEach(() => {
  vi.useFakeTimers();
  vi.spyOn(Math, 'random').mockReturnValue(0);
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const busy = (seconds) =>
  new HttpError(new Response(null, { status: 429, headers: { 'retry-after': seconds } }));

/** The times of the attempts of a task that always fails with `error`. */
async function attemptsOf(call, error, options) {
  const [start, times] = [performance.now(), []];
  const task = () => {
    times.push(performance.now() - start);
    throw error;
  };
  const outcome = watch(call(task, { attempts: 3, ...options }));
  await vi.runAllTimersAsync();
  expect(outcome.error).toBe(error);
  return times;
}

describe.each([
  ['retry', retry],
  ['mini retry', mini.retry],
  ['withRetry', (task, options) => withRetry(task, options)()],
])('%s', (_, call) => {
  test.each([
    ['5', {}, [0, 5000, 10_000]],
    ['0', {}, [0, 50, 150]],
    ['1', { delay: 1500 }, [0, 1000, 2500]],
    ['30', {}, [0, 30_000, 60_000]],
    ['3600', {}, [0]],
    ['soon', {}, [0, 50, 150]],
    ['3600', { delay: () => 7 }, [0, 7, 14]],
    ['5', { delay: () => undefined }, [0, 5000, 10_000]],
  ])('after Retry-After: %s, with %o, tries at %o', async (seconds, options, times) => {
    expect(await attemptsOf(call, busy(seconds), options)).toEqual(times);
  });

  test("ignores the retryAfter of another library's error", async () => {
    const error = Object.assign(new Error('busy'), { name: 'HttpError', retryAfter: 5000 });
    expect(await attemptsOf(call, error)).toEqual([0, 50, 150]);
  });
});

test('maxDelay and maxTime bound a Retry-After', async () => {
  expect(await attemptsOf(retry, busy('60'), { maxDelay: 60_000, maxTime: 61_000 })).toEqual([
    0, 60_000,
  ]);
});

test("a Request's own signal ends withRetry", async () => {
  const controller = new AbortController();
  const request = new Request('http://127.0.0.1/', { signal: controller.signal });
  const outcome = watch(withRetry(() => Promise.reject('busy'), { attempts: Infinity })(request));
  await vi.advanceTimersByTimeAsync(60);
  controller.abort('stop');
  await vi.advanceTimersByTimeAsync(0);
  expect([outcome, vi.getTimerCount()]).toEqual([{ error: 'stop' }, 0]);
});
