import { flush, manualTask } from '@asynclets/dev/testing';
import { keyedLimiter, rateLimiter } from '@asynclets/limit';
import { withRetry } from '@asynclets/retry';
import { saga } from '@asynclets/saga';
import { withTimeout } from '@asynclets/timeout';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const failure = new Error('failure');
const now = () => performance.now();
const create = () =>
  rateLimiter({ requests: { count: 2, ms: 1000 }, tokens: { count: 100, ms: 1000 } });
const costing = (tokens, options) => ({ ...options, weight: { tokens } });
const finish = async (calls) => (await Promise.all([vi.runAllTimersAsync(), ...calls])).slice(1);

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test('a task starts when all rates have room, and a rate that is not named counts 1', async () => {
  const run = create();
  const calls = [60, 60, 10, 10, 100].map((tokens) => run(now, costing(tokens)));
  calls.push(run(now), run(now, costing(undefined)), run(now, { weight: { requests: 2 } }));
  expect(await finish(calls)).toEqual([0, 1000, 1000, 2000, 3000, 4000, 4000, 5000]);
});

test('each task starts at the first moment that its turn and every window allow', async () => {
  const rate = fc.record({ count: fc.integer({ min: 3, max: 8 }), ms: fc.nat(50) });
  const cost = fc.integer({ min: 1, max: 3 });
  const weights = fc.array(fc.record({ a: cost, b: cost }), { maxLength: 15 });
  const check = async (rates, weights) => {
    const [run, began] = [rateLimiter(rates), now()];
    const expected = [];
    let time = began;
    for (const weight of weights) {
      const exceeds = ([name, { count, ms }]) =>
        expected.reduce(
          (sum, start, index) => sum + (start + ms > time ? weights[index][name] : 0),
          weight[name],
        ) > count;
      while (Object.entries(rates).some(exceeds)) time++;
      expected.push(time);
    }
    expect(await finish(weights.map((weight) => run(now, { weight })))).toEqual(expected);
    expect(now()).toBe(time);
  };
  const slowRate = rate.filter(({ ms }) => ms > 0);
  await fc.assert(fc.asyncProperty(fc.record({ a: slowRate, b: slowRate }), weights, check));
});

test('an aborted call spends nothing, lets the next start, and leaves no timer', async () => {
  const run = create();
  const controller = new AbortController();
  run(now, costing(60));
  const heavy = run(now, costing(60, { signal: controller.signal }));
  const light = run(now, costing(40));
  controller.abort(failure);
  await expect(heavy).rejects.toBe(failure);
  expect([await light, vi.getTimerCount()]).toEqual([0, 0]);
});

test('can be paused and cleared', async () => {
  const run = create();
  run.pause();
  const calls = [run(now), run(now), run(now)];
  expect([run.paused, run.running, run.waiting]).toEqual([true, 0, 3]);
  run.resume();
  await flush();
  run.clear(failure);
  await expect(calls[2]).rejects.toBe(failure);
  expect(vi.getTimerCount()).toBe(0);
});

test('works inside withRetry and withTimeout', async () => {
  const run = create();
  run(now, costing(100));
  const attempt = withTimeout((context) => run(now, costing(100, context)), 600);
  const { signal } = new AbortController();
  expect(await finish([withRetry(attempt, { delay: () => 0 })({ signal })])).toEqual([1000]);
});

test('an aborted saga undoes a task that succeeds', async () => {
  const [run, task, down, controller] = [create(), manualTask(), vi.fn(), new AbortController()];
  const up = (context) => run(task.run, costing(60, context));
  const outcome = saga([{ up, down }], { signal: controller.signal }).catch((error) => error);
  await flush();
  controller.abort(failure);
  await task.succeed('seat');
  expect([await outcome, down.mock.calls[0][0]]).toEqual([failure, 'seat']);
});

test.each([
  [60, TypeError, 'weight must be an object such as { requests: 1 }, got 60'],
  [null, TypeError, 'weight must be an object'],
  [new Map(), TypeError, 'weight must be an object'],
  [{ token: 60 }, RangeError, 'a key of weight must be one of requests, tokens, got "token"'],
  [{ tokens: 101 }, RangeError, 'weight.tokens must be an integer from 1 to the limit (100)'],
  [{ tokens: 0 }, RangeError, 'weight.tokens must be'],
  [{ tokens: '1' }, TypeError, 'weight.tokens must be'],
])('the weight %o rejects the call', async (weight, type, message) => {
  const call = create()(now, { weight });
  await expect(call).rejects.toThrow(type);
  await expect(call).rejects.toThrow(`rateLimiter: ${message}`);
});

test('a weight is read at the call, and a rate may have any name', async () => {
  const run = rateLimiter({ constructor: { count: 2, ms: 10 }, b: { count: 2, ms: 10 } });
  const weight = { b: 2 };
  const calls = [run(now, { weight }), run(now, { weight })];
  weight.b = 9;
  expect(await finish(calls)).toEqual([0, 10]);
});

test.each([
  [{}, 'rates must be'],
  [[{ count: 1, ms: 1 }], 'count must be a positive integer'],
  [{ count: 1, ms: 1 }, 'rates.count must be an object such as { count: 10, ms: 1000 }'],
  [{ a: { count: 0, ms: 1 } }, 'rates.a.count must be'],
  [{ a: { count: 1 } }, 'rates.a.ms must be'],
])('the rates %o throw', (rates, message) => {
  expect(() => rateLimiter(rates)).toThrow(`rateLimiter: ${message}`);
});

test.each([
  ['several rates', 'limit', create, 'Make a new limiter.'],
  ['several rates', 'concurrency', create, 'Make a new limiter.'],
  ['one rate', 'count', () => rateLimiter(1, 1), 'Set limit.'],
  ['one rate', 'ms', () => rateLimiter(1, 1), 'Make a new limiter.'],
  ['keys', 'limit', () => keyedLimiter(1), 'Make a new limiter.'],
  ['keys', 'concurrency', () => keyedLimiter(1), 'Make a new limiter.'],
])('with %s, setting %s is refused', (_kind, key, make, advice) => {
  const run = make();
  expect(() => Object.assign(run, { [key]: 5 })).toThrow(`${key} cannot be set. ${advice}`);
  expect(run[key]).toBeUndefined();
});

test('a call that is aborted after it got its turn spends none of the rates', async () => {
  const run = create();
  const controller = new AbortController();
  run.pause();
  const aborted = run(now, costing(100, { signal: controller.signal })).catch(String);
  const next = run(now, costing(100));
  run.resume();
  controller.abort('stop');
  expect(await finish([aborted, next])).toEqual(['stop', 0]);
});
