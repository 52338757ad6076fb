// Assigning to a queue or a cargo that is in use.
import { callbackCargo, cargo } from '@asynclets/cargo';
import { flush, manualTask } from '@asynclets/dev/testing';
import { callbackQueue, queue } from '@asynclets/queue';
import { withRetry } from '@asynclets/retry';
import { saga } from '@asynclets/saga';
import { withTimeout } from '@asynclets/timeout';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const failure = new Error('failure');
const now = () => performance.now();
const perSecond = (count) => ({ count, ms: 1000 });

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

// Each item is a function, which the worker calls.
describe.each([
  ['queue', (options) => queue((item, context) => item(context), options)],
  ['callbackQueue', (options) => callbackQueue((item, done) => done(null, item()), options)],
  ['cargo', (options) => cargo(([item]) => item(), { size: 1, ...options })],
  [
    'callbackCargo',
    (options) => callbackCargo(([item], done) => done(null, item()), { size: 1, ...options }),
  ],
])('%s', (name, create) => {
  const pushMany = (line, count) => Array.from({ length: count }, () => line.push(now));
  const finish = async (calls) => (await Promise.all([vi.runAllTimersAsync(), ...calls])).slice(1);

  test('a rate can be added, read and taken away', async () => {
    const line = create();
    expect(line.rate).toBeUndefined();
    line.rate = perSecond(2);
    expect(line.rate).toEqual(perSecond(2));
    const calls = pushMany(line, 6);
    await vi.advanceTimersByTimeAsync(1500);
    line.rate = undefined;
    expect([line.rate, vi.getTimerCount()]).toEqual([undefined, 0]);
    expect(await finish(calls)).toEqual([0, 0, 1000, 1000, 1500, 1500]);
  });

  test.each([
    [perSecond(2), [0, 0, 1000, 1000]],
    [perSecond(3), [0, 0, 100, 1000]],
    [perSecond(1), [0, 0, 1000, 2000]],
    [{ count: 2, ms: 200 }, [0, 0, 200, 200]],
    [{ count: 2, ms: 3000 }, [0, 0, 3000, 3000]],
  ])('the new rate %o counts the starts in the window', async (rate, starts) => {
    const line = create({ rate: perSecond(2) });
    const calls = pushMany(line, 4);
    await vi.advanceTimersByTimeAsync(100);
    line.rate = rate;
    expect(await finish(calls)).toEqual(starts);
  });

  test('a worker can set the rate, and its own start counts', async () => {
    const line = create();
    await line.push(() => {
      line.rate = perSecond(1);
    });
    expect(await finish(pushMany(line, 3))).toEqual([1000, 2000, 3000]);
  });

  test('a bad rate throws and changes nothing', () => {
    const line = create({ rate: perSecond(2) });
    expect(() => Object.assign(line, { rate: 5 })).toThrow(`${name}: rate must be an object`);
    expect(() => Object.assign(line, { rate: { count: 1, ms: -1 } })).toThrow(RangeError);
    expect(() => Object.assign(line.rate, { count: 1 })).toThrow(TypeError);
    expect(line.rate).toEqual(perSecond(2));
  });

  test('an abort clears the timer of a rate that was set', async () => {
    const controller = new AbortController();
    const line = create({ signal: controller.signal });
    line.rate = perSecond(1);
    const [, held] = pushMany(line, 2);
    await flush();
    controller.abort(failure);
    await expect(held).rejects.toBe(failure);
    expect(vi.getTimerCount()).toBe(0);
  });

  test.each([
    ['capacity', 'Pass it as an option.'],
    ['signal', 'Pass it as an option.'],
    ['unsaturated', 'Use ready().'],
    ...['drain', 'empty', 'saturated', 'error'].map((key) => [key, `Use on('${key}', listener).`]),
    ...(/cargo/i.test(name)
      ? [
          ['wait', 'Pass it as an option.'],
          ['payload', 'Set size.'],
        ]
      : []),
  ])('setting %s is refused', (key, advice) => {
    const line = create({ capacity: 3 });
    expect(Object.keys(line).includes(key)).toBe(key === 'capacity');
    expect(() => Object.assign(line, { [key]: 1 })).toThrow(
      TypeError(`${name}: ${key} cannot be set. ${advice}`),
    );
    expect(line[key]).toBe(key === 'capacity' ? 3 : undefined);
  });
});

test('a rate that was set holds inside wrappers and a saga', async () => {
  const line = queue(now);
  line.rate = perSecond(1);
  const push = withTimeout((context) => line.push(1, context), 600);
  const up = withRetry(push, { delay: () => 0 });
  const down = vi.fn();
  const steps = [{ up, down }, { up, down }, { up: () => Promise.reject(failure) }];
  const outcome = saga(steps).catch((error) => error);
  await vi.runAllTimersAsync();
  expect(await outcome).toBe(failure);
  expect(down.mock.calls.map(([start]) => start)).toEqual([1000, 0]);
});

describe("a cargo's size", () => {
  const join = (items) => items.join('');

  test('lowering it sends the batches that are now full', async () => {
    const rows = cargo(join, { size: 10, wait: Infinity });
    const calls = [...'abcd'].map((item) => rows.push(item));
    rows.size = 2;
    expect([rows.size, rows.running]).toEqual([2, 1]);
    expect(await Promise.all(calls)).toEqual(['ab', 'ab', 'cd', 'cd']);
  });

  test('raising it leaves a running batch alone, and capacity still fills a batch', async () => {
    const first = manualTask();
    const worker = vi.fn(join).mockImplementationOnce(first.run);
    const rows = cargo(worker, { size: 1, capacity: 3, wait: Infinity });
    for (const item of 'abcd') rows.push(item);
    rows.size = 5;
    await first.succeed();
    expect([rows.size, ...worker.mock.calls.map(([items]) => join(items))]).toEqual([
      5,
      'a',
      'bcd',
    ]);
  });

  test('is checked, and undefined is the default', () => {
    const rows = cargo(join, { size: 2 });
    expect(() => Object.assign(rows, { size: 0 })).toThrow('cargo: size must be');
    expect(rows.size).toBe(2);
    rows.size = undefined;
    expect(rows.size).toBe(Infinity);
  });
});
