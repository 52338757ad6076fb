import { catchStrays, flush, manualTask, watch } from '@asynclets/dev/testing';
import { keyedLimiter, limiter, rateLimiter, saga, sleep, timeout, withLimit } from 'asynclets';
import * as mini from 'asynclets/mini';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const tick = (ms) => vi.advanceTimersByTimeAsync(ms);
const now = () => performance.now();

describe.each([
  ['one rate', () => rateLimiter(100, 1000), (tokens) => tokens],
  [
    'several rates',
    () => rateLimiter({ requests: { count: 9, ms: 1000 }, tokens: { count: 100, ms: 1000 } }),
    (tokens) => ({ tokens }),
  ],
])('actualWeight with %s', (_, create, weigh) => {
  /** When a call of weight `next` starts, behind one that reserves 80 and takes 10 ms. */
  async function startAfter(end, next, actualWeight = weigh, options = {}) {
    const [run, start] = [create(), now()];
    const task = (context) => sleep(10).then(() => end(context));
    const first = watch(run(task, { weight: weigh(80), actualWeight, ...options }));
    await tick(next < 20 ? 10 : 0);
    const second = run(now, { weight: weigh(next) });
    await tick(2000);
    return [(await second) - start, first];
  }

  test.each([
    [0, 100, 10],
    [50, 50, 10],
    [51, 50, 1000],
    [90, 10, 10],
    [91, 10, 1000],
    [500, 1, 1000],
  ])('a use of %d lets a weight of %d start at %d ms', async (used, next, time) => {
    expect(await startAfter(() => used, next)).toEqual([time, { value: used }]);
  });

  test('the estimate stands if the task fails', async () => {
    const actualWeight = vi.fn(weigh);
    const outcome = await startAfter(() => Promise.reject(0), 50, actualWeight);
    expect([outcome, actualWeight.mock.calls]).toEqual([[1000, { error: 0 }], []]);
  });

  test('it counts a task that succeeds after its caller has left', async () => {
    const controller = new AbortController();
    const end = () => controller.abort('stop') ?? 0;
    expect(await startAfter(end, 50, weigh, { signal: controller.signal })).toEqual([
      10,
      { error: 'stop' },
    ]);
  });

  test('it wakes waiting calls although a function of the task is still running', async () => {
    const end = (context) => timeout(() => sleep(500), 0, context).catch(() => 0);
    expect((await startAfter(end, 50))[0]).toBeLessThan(20);
  });

  test.each([
    [() => weigh(-1), 'must be an integer from 0, got -1'],
    [() => weigh(1.5), 'must be an integer from 0, got 1.5'],
    [() => weigh('1'), 'must be an integer from 0, got "1"'],
    [() => undefined, 'got undefined'],
    [async () => weigh(1), 'got Promise'],
    [() => ({ tokens: 0, token: 0 }), 'actualWeight()'],
    [(reply) => reply.usage.tokens, 'Cannot read'],
  ])(
    'a mistake is reported, and the caller gets its result (%#)',
    async (actualWeight, message) => {
      const { uncaught } = await catchStrays(async () => {
        expect(await startAfter(() => 0, 50, actualWeight)).toEqual([1000, { value: 0 }]);
      });
      expect(uncaught.map(String)).toEqual([expect.stringContaining(message)]);
    },
  );

  test('it changes nothing once the window has passed', async () => {
    const [run, slow] = [create(), manualTask()];
    run(slow.run, { weight: weigh(80), actualWeight: weigh });
    await tick(1000);
    await run(now, { weight: weigh(100) });
    await slow.succeed(0);
    watch(run(now));
    expect(run.waiting).toBe(1);
  });

  test('it must be a function', async () => {
    await expect(create()(now, { actualWeight: 1 })).rejects.toThrow(
      'actualWeight must be a function',
    );
  });
});

test('a rate that actualWeight does not name keeps its weight', async () => {
  const run = rateLimiter({ requests: { count: 2, ms: 1000 }, tokens: { count: 9, ms: 1000 } });
  await run(now, { weight: { requests: 2 }, actualWeight: () => ({ tokens: 0 }) });
  watch(run(now));
  expect(run.waiting).toBe(1);
});

test('the other limiters refuse actualWeight', async () => {
  const options = { actualWeight: () => 1 };
  for (const call of [
    limiter(1)(now, options),
    keyedLimiter(1)(1, now, options),
    mini.limiter(1)(now, options),
  ]) {
    await expect(call).rejects.toThrow(/actualWeight/);
  }
});

describe.each([
  ['limiter', (options) => limiter(1, options)],
  ['rateLimiter', (options) => rateLimiter(1, 1000, options)],
  ['rateLimiter', (options) => rateLimiter({ calls: { count: 1, ms: 1000 } }, options)],
  ['keyedLimiter', (options) => keyedLimiter(1, options).bind(null, 'key')],
  ['withLimit', (options) => withLimit((task, context) => task(context), 1, options)],
])('the capacity of %s (%#)', (name, create) => {
  test.each([0, 2])('lets %d calls wait, and refuses the next at once', async (capacity) => {
    const [run, first, refused] = [create({ capacity }), manualTask(), vi.fn()];
    const calls = [first.run, ...Array(capacity).fill(() => 1), refused].map((task) =>
      watch(run(task)),
    );
    await flush();
    expect(calls.pop().error).toMatchObject({
      name: 'QuotaExceededError',
      message: `${name}: full`,
    });
    if (!capacity) expect(vi.getTimerCount()).toBe(0);
    await first.succeed(1);
    await tick(3000);
    calls.push(watch(run(() => 1)));
    await flush();
    expect([calls, refused.mock.calls]).toEqual([Array(capacity + 2).fill({ value: 1 }), []]);
  });

  test('has room again when a waiting call aborts', async () => {
    const [run, controller] = [create({ capacity: 1 }), new AbortController()];
    run(manualTask().run);
    watch(run(now, { signal: controller.signal }));
    controller.abort();
    const next = watch(run(now));
    await flush();
    expect(next).toEqual({});
  });

  test.each([-1, 1.5, NaN, '1', null])('refuses %o', (capacity) => {
    expect(() => create({ capacity })).toThrow(
      `${name}: capacity must be an integer from 0, or Infinity`,
    );
  });

  test('refuses another option', () => {
    expect(() => create({ capcity: 1 })).toThrow(`${name}: unknown option "capcity"`);
  });
});

test('each key has a capacity of its own', async () => {
  const run = keyedLimiter(1, { capacity: 0 });
  run('busy', manualTask().run);
  expect(await run('other', () => 1)).toBe(1);
});

test('a try-lock skips a job while the last one, which has timed out, is still running', async () => {
  const [run, job, undo] = [limiter(1, { capacity: 0 }), manualTask(), vi.fn()];
  watch(run((context) => timeout(job.run, 5, context)));
  await tick(5);
  const outcome = watch(saga([{ up: () => 1, down: undo }, (context) => run(now, context)]));
  await flush();
  expect([outcome.error.name, undo.mock.calls]).toEqual(['QuotaExceededError', [[1]]]);
});

test('the mini limiter refuses a capacity', () => {
  expect(() => mini.limiter(1, { capacity: 0 })).toThrow(TypeError);
});
