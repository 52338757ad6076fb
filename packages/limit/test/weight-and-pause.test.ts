import { flush, manualTask } from '@asynclets/dev/testing';
import { limiter, rateLimiter } from '@asynclets/limit';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const never = () => new Promise(() => {});

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

describe.each([
  ['limiter', limiter],
  ['rateLimiter', (count) => rateLimiter(count, 100)],
])('%s', (name, create) => {
  test('a light task does not overtake a heavy one, until that one is aborted', async () => {
    const run = create(3);
    const controller = new AbortController();
    const light = vi.fn();
    run(never, { weight: 2 });
    const heavy = run(never, { weight: 2, signal: controller.signal });
    run(light);
    await flush();
    expect([run.running, run.waiting]).toEqual([1, 2]);
    controller.abort('aborted');
    await expect(heavy).rejects.toBe('aborted');
    expect(light).toHaveBeenCalledTimes(1);
  });

  test('lowering the limit fails the waiting calls that no longer fit, and no others', async () => {
    const run = create(4);
    const first = manualTask();
    run(first.run, { weight: 4 });
    const calls = Promise.allSettled([3, 2, 4, 1].map((weight) => run(() => weight, { weight })));
    run.limit = 2;
    expect(run.waiting).toBe(2);
    await first.succeed();
    await vi.runAllTimersAsync();
    const tooHeavy = (weight) =>
      RangeError(`${name}: weight must be an integer from 1 to the limit (2), got ${weight}`);
    const outcomes = (await calls).map(({ value, reason }) => value ?? reason);
    expect(outcomes).toEqual([tooHeavy(3), 2, tooHeavy(4), 1]);
  });

  test.each([
    [3, RangeError],
    [0, RangeError],
    [-1, RangeError],
    [1.5, RangeError],
    [Number.NaN, RangeError],
    ['1', TypeError],
    [null, TypeError],
  ])('a weight of %o is refused, and takes nothing', async (weight, Kind) => {
    const run = create(2);
    await expect(run(never, { weight })).rejects.toThrow(Kind);
    expect(await run(() => 'ran', { weight: 2 })).toBe('ran');
  });

  test('an infinite weight is refused even with no limit', async () => {
    await expect(create(Infinity)(never, { weight: Infinity })).rejects.toThrow(RangeError);
  });

  test('a task can pause its limiter, which then holds no timer', async () => {
    const run = create(1);
    const { pause, resume } = run;
    const next = vi.fn();
    run(() => flush().then(pause));
    run(next);
    await flush();
    await flush();
    expect([run.paused, run.waiting, vi.getTimerCount()]).toEqual([true, 1, 0]);
    await vi.advanceTimersByTimeAsync(1000);
    expect(next).not.toHaveBeenCalled();
    resume();
    await flush();
    expect([run.paused, next.mock.calls.length]).toEqual([false, 1]);
  });

  test('a call from a task starts after that task has returned', async () => {
    const run = create(3);
    const log = [];
    await run(async () => {
      run(() => log.push('inner'));
      log.push('before await');
      await flush();
      run(() => log.push('at once'));
      log.push('after await');
    });
    expect(log).toEqual(['before await', 'inner', 'at once', 'after await']);
  });
});

test('a heavy start waits until enough earlier ones have left the window', async () => {
  const run = rateLimiter(3, 100);
  const origin = performance.now();
  const now = () => performance.now() - origin;
  run(now);
  await vi.advanceTimersByTimeAsync(30);
  const starts = Promise.all([1, 3, 1].map((weight) => run(now, { weight })));
  await vi.runAllTimersAsync();
  expect(await starts).toEqual([30, 130, 230]);
});
