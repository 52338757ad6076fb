import { flush, manualTask } from '@asynclets/dev/testing';
import {
  limiter,
  parallel,
  retry,
  saga,
  sleep,
  TimeoutError,
  timeout,
  withTimeout,
} from 'asynclets';
import * as mini from 'asynclets/mini';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const tick = (ms) => vi.advanceTimersByTimeAsync(ms);
const expired = new TimeoutError(20);

/** Gives an object that is empty until `promise` has settled. */
function watch(promise) {
  const outcome = {};
  promise.then(
    (value) => Object.assign(outcome, { value }),
    (error) => Object.assign(outcome, { error }),
  );
  return outcome;
}

const calledBack = (task, options) =>
  new Promise((resolve, reject) =>
    timeout(task, 20, options, (error, value) => (error ? reject(error) : resolve(value))),
  );

describe.each([
  ['timeout', 'promise', (task, options) => timeout(task, 20, options)],
  ['timeout with a callback', 'callback', calledBack],
  [
    'withTimeout',
    'promise',
    (task, { signal, grace }) => withTimeout(task, 20, { grace })({ signal }),
  ],
])('%s', (_, style, call) => {
  async function pastDeadline(options) {
    const task = manualTask(style);
    const outcome = watch(call(task.run, options));
    await tick(20);
    expect(task.handle.signal.reason).toEqual(expired);
    return { task, outcome };
  }

  test.each([
    ['succeed', { value: 'late' }],
    ['fail', { error: expired }],
  ])('waits for a task to %s within its grace', async (end, expected) => {
    const { task, outcome } = await pastDeadline({ grace: 100 });
    await tick(99);
    expect(outcome).toEqual({});
    await task[end]('late');
    expect([outcome, vi.getTimerCount()]).toEqual([expected, 0]);
  });

  test.each([0, 100])('fails when a grace of %d ms runs out', async (grace) => {
    const { task, outcome } = await pastDeadline({ grace });
    await tick(grace);
    expect(outcome.error).toBe(task.handle.signal.reason);
  });

  test('waits for ever with Infinity, and needs no timer for it', async () => {
    const { outcome } = await pastDeadline({ grace: Infinity });
    expect([outcome, vi.getTimerCount()]).toEqual([{}, 0]);
  });

  test('an abort that nobody waits for cuts the grace short', async () => {
    const controller = new AbortController();
    const { outcome } = await pastDeadline({ grace: 100, signal: controller.signal });
    controller.abort('stop');
    await flush();
    expect([outcome, vi.getTimerCount()]).toEqual([{ error: 'stop' }, 0]);
  });

  test.each([
    [-1, RangeError],
    [Number.NaN, RangeError],
    ['5', TypeError],
    [null, TypeError],
  ])('refuses the grace %o', async (grace, Class) => {
    const error = await (async () => call(vi.fn(), { grace }))().catch((error) => error);
    expect(error).toBeInstanceOf(Class);
    expect(error.message).toMatch(/imeout: grace must be a number of milliseconds/);
  });
});

test.each([limiter, mini.limiter])('jobs under a lock never overlap', async (create) => {
  const lock = create(1);
  const starts = [];
  const first = performance.now();
  async function job({ signal }) {
    starts.push(performance.now() - first);
    await sleep(1000, { signal }).finally(() => sleep(200));
  }
  const run = () => lock((context) => timeout(job, 20, { ...context, grace: 500 }));
  const all = Promise.allSettled([run(), run(), run(), run()]);
  await tick(880);
  expect(starts).toEqual([0, 220, 440, 660]);
  expect(await all).toEqual(Array(4).fill({ status: 'rejected', reason: expired }));
});

test('a write that was committed in the grace is not retried', async () => {
  const write = vi.fn(() => sleep(50).then(() => 'committed'));
  const call = retry((attempt) => timeout(write, 20, { ...attempt, grace: 100 }));
  await tick(50);
  expect([await call, write.mock.calls.length]).toEqual(['committed', 1]);
});

test.each([parallel, mini.parallel])(
  'a call inside the task waits for its own work',
  async (run) => {
    const task = manualTask();
    const outcome = watch(timeout((context) => run([task.run], context), 20, { grace: 100 }));
    await tick(50);
    expect([task.handle.signal.reason, outcome]).toEqual([expired, {}]);
    await task.succeed(1);
    expect(outcome).toEqual({ value: [1] });
  },
);

test.each([
  [0, { error: 'failure' }],
  [100, {}],
])('with a grace of %d, an inner call whose task has failed gives %o', async (grace, expected) => {
  const [slow, failing] = [manualTask(), manualTask()];
  const task = (context) => parallel([slow.run, failing.run], context);
  const outcome = watch(timeout(task, 20, { grace }));
  await failing.fail('failure');
  expect(outcome).toEqual(expected);
});

test('a promise gets the grace too', async () => {
  const outcome = watch(
    timeout(
      sleep(50).then(() => 'late'),
      20,
      { grace: 100 },
    ),
  );
  await tick(50);
  expect(outcome).toEqual({ value: 'late' });
});

test('a task that calls done from its abort listener leaves no timer', async () => {
  const task = (done) => done.signal.addEventListener('abort', () => done(new Error('aborted')));
  const outcome = watch(calledBack(task, { grace: 100 }));
  await tick(20);
  expect([outcome, vi.getTimerCount()]).toEqual([{ error: expired }, 0]);
});

test.each([
  [10, 'stop'],
  [30, expired],
])(
  'with drain, an abort at %d ms waits out the grace, and the first error counts',
  async (ms, error) => {
    const controller = new AbortController();
    const options = { grace: 100, drain: true, signal: controller.signal };
    const outcome = watch(timeout(manualTask().run, 20, options));
    await tick(ms);
    controller.abort('stop');
    await tick(119 - ms);
    expect(outcome).toEqual({});
    await tick(1);
    expect(outcome).toEqual({ error });
  },
);

test.each([10, 30])(
  'a saga that is aborted at %d ms undoes a result from the grace',
  async (ms) => {
    const controller = new AbortController();
    const [task, down] = [manualTask(), vi.fn()];
    const up = (context) => timeout(task.run, 20, { ...context, grace: 100 });
    const outcome = watch(
      saga([{ up, down: (made) => down(made) }], { signal: controller.signal }),
    );
    await tick(ms);
    controller.abort('stop');
    await tick(50);
    await task.succeed('made');
    expect([outcome, down.mock.calls]).toEqual([{ error: 'stop' }, [['made']]]);
  },
);

test('the mini entry refuses it', () =>
  expect(mini.timeout(vi.fn(), 20, { grace: 1 })).rejects.toThrow('bad call: grace'));
