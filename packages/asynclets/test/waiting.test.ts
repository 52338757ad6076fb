// An owner that waits for an aborted task also waits for the calls inside that task.
import { flush, manualTask } from '@asynclets/dev/testing';
import * as a from 'asynclets';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const reason = new Error('reason');
const failure = new Error('failure');
const never = new Promise(() => {});
const fail = () => Promise.reject(failure);
const last =
  (work) =>
  (...args) =>
    work(args.at(-1));
const first = async (results) => (await results)[0];

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Starts `call(signal)`, aborts it, and gives a list that receives its outcome. */
async function abortDuring(call) {
  const controller = new AbortController();
  const outcomes = watch(call(controller.signal));
  await flush();
  controller.abort(reason);
  await flush();
  return outcomes;
}

function watch(promise) {
  const outcomes: unknown[] = [];
  promise.then(
    (value) => outcomes.push({ value }),
    (error) => outcomes.push({ error }),
  );
  return outcomes;
}

/** Each makes `work` into a task that runs it inside another call, and gives its result. */
const takingDrain = {
  retry: (work, extra) => (context) => a.retry(work, { ...context, ...extra }),
  timeout: (work, extra) => (context) => a.timeout(work, 1000, { ...context, ...extra }),
  limiter: (work, extra) => (context) => a.limiter(1)(work, { ...context, ...extra }),
  rateLimiter: (work, extra) => (context) => a.rateLimiter(1, 10)(work, { ...context, ...extra }),
  queue: (work, extra) => (context) => a.queue(last(work)).push(1, { ...context, ...extra }),
  cargo: (work, extra) => (context) =>
    a.cargo(last(work), { size: 1 }).push(1, { ...context, ...extra }),
  withRetry: (work, extra) => a.withRetry(work, extra),
  map: (work, extra) => (context) => first(a.map([1], last(work), { ...context, ...extra })),
  series: (work, extra) => (context) => first(a.series([work], { ...context, ...extra })),
  fanOut: (work, extra) => (context) => first(a.fanOut([work], extra)(context)),
};
const inner = {
  ...takingDrain,
  withTimeout: (work) => a.withTimeout(work, 1000),
  withLimit: (work) => a.withLimit(work, 1),
  atLeast: (work) => (context) => a.atLeast(work, 1000, context),
  'map over a Set': (work) => (context) =>
    first(a.map(new Set([1]), last(work), { ...context, limit: 1 })),
  runParallel: (work) => (context) => first(a.runParallel([work], context)),
  'a runner': (work) => (context) => first(a.runParallel.factory([work])(context)),
  times: (work) => (context) => first(a.times(1, last(work), context)),
  waterfall: (work) => (context) => a.waterfall([last(work)], context),
  reduce: (work) => (context) => a.reduce([1], last(work), 0, context),
  auto: (work) => async (context) => (await a.auto({ work }, context)).work,
  pipe: (work) => a.pipe(a.observe(a.withRetry(work), {})),
  'three wrappers': (work) => a.withLimit(a.withRetry(a.withTimeout(work, 1000)), 1),
};

describe.each(Object.entries(inner))('%s', (_, wrap) => {
  test('as the step of an aborted saga, is waited for and undone', async () => {
    const [work, down] = [manualTask(), vi.fn()];
    const steps = [
      { up: () => 'earlier', down },
      { up: wrap(work.run), down },
    ];
    const outcomes = await abortDuring((signal) => a.saga(steps, { signal }));
    expect([work.handle.signal.reason, outcomes, down.mock.calls]).toEqual([reason, [], []]);
    await work.succeed('booking');
    expect(down.mock.calls).toEqual([['booking'], ['earlier']]);
    expect([outcomes, vi.getTimerCount()]).toEqual([[{ error: reason }], 0]);
  });

  test('under drain, is waited for and makes no further attempt', async () => {
    const work = manualTask();
    const outcomes = await abortDuring((signal) =>
      a.parallel([wrap(work.run)], { signal, drain: true }),
    );
    expect(outcomes).toEqual([]);
    await work.fail(failure);
    await vi.runAllTimersAsync();
    expect([outcomes, work.starts]).toEqual([[{ error: reason }], 1]);
  });

  test.each([
    ['withLimit', (task) => a.withLimit(task, 1)],
    ['a queue', (task) => a.queue(last(task)).push.bind(undefined, 'item')],
  ])('keeps the slot of %s through five aborts', async (_, limit) => {
    const work = manualTask();
    const limited = limit(wrap(work.run));
    for (let call = 0; call < 5; call++) {
      expect(await abortDuring((signal) => limited({ signal }))).toEqual([{ error: reason }]);
    }
    expect(work.starts).toBe(1);
    await work.succeed();
    limited({ signal: undefined });
    await flush();
    expect(work.starts).toBe(2);
  });

  test('under any other signal, fails at once', async () => {
    expect(await abortDuring((signal) => wrap(() => never)({ signal }))).toEqual([
      { error: reason },
    ]);
  });
});

describe.each(Object.entries(takingDrain))('%s', (_, wrap) => {
  test('opts out with drain: false', async () => {
    const steps = [wrap(() => never, { drain: false })];
    expect(await abortDuring((signal) => a.saga(steps, { signal }))).toEqual([{ error: reason }]);
  });

  test('opts in with drain: true, which is handed down', async () => {
    const work = manualTask();
    const task = wrap(a.withRetry(work.run), { drain: true });
    const outcomes = await abortDuring((signal) => task({ signal }));
    expect(outcomes).toEqual([]);
    await work.succeed('late');
    expect(outcomes).toEqual([{ error: reason }]);
  });

  test('refuses a drain that is no boolean', async () => {
    const call = async () => wrap(fail, { drain: 'yes' })({});
    await expect(call()).rejects.toThrow('drain must be a boolean, got "yes"');
  });
});

test("a queue is not idle while an aborted worker's inner work runs", async () => {
  const work = manualTask();
  const line = a.queue(a.withRetry(last(work.run)));
  await abortDuring((signal) => line.push(1, { signal }));
  const idle = watch(line.idle());
  await flush();
  expect(idle).toEqual([]);
  await work.succeed();
  expect(idle).toHaveLength(1);
});

test.each([
  ['a list', (work, context) => a.series([work, fail], context)],
  ['an iterator, which may have had more', (work, context) => a.series([work].values(), context)],
  ['a stream', (work, context) => a.mapStream([1], last(work), context).next()],
])('an inner call with work left over in %s gives no result', async (_, call) => {
  const [work, down] = [manualTask(), vi.fn()];
  const outcomes = await abortDuring((signal) =>
    a.saga([{ up: (context) => call(work.run, context), down }], { signal }),
  );
  expect(outcomes).toEqual([]);
  await work.succeed();
  expect([outcomes, down.mock.calls]).toEqual([[{ error: reason }], []]);
});

test('atLeast gives a waiting owner the result that it was holding back', async () => {
  const down = vi.fn();
  await abortDuring((signal) =>
    a.saga([{ up: (context) => a.atLeast(() => 'made', 1000, context), down }], { signal }),
  );
  expect(down.mock.calls).toEqual([['made']]);
});

describe('an inner call that fails by itself', () => {
  test.each([
    ['drain', (task) => a.parallel([task], { drain: true }), true],
    ['a saga', (task) => a.saga([task]), true],
    [
      'up',
      (task) => a.up([{ up: (_state, context) => task(context) }], { passContext: true })(),
      true,
    ],
    [
      'down',
      (task) => a.down([{ down: (_state, context) => task(context) }], { passContext: true })(),
      true,
    ],
    ['a limiter in a saga', (task) => a.saga([a.withLimit(task, 1)]), true],
    ['a limiter', (task) => a.limiter(1)(task), false],
    ['a queue', (task) => a.queue(last(task)).push(1), false],
  ])('under %s', async (_, own, waits) => {
    const work = manualTask();
    const outcomes = watch(own((context) => a.parallel([work.run, fail], context)));
    await flush();
    expect(outcomes).toHaveLength(waits ? 0 : 1);
    await work.succeed();
    expect(outcomes).toEqual([{ error: failure }]);
  });
});

test.each([
  ['retry', (run) => (_state, context) => a.retry(run, context)],
  ['withRetry', (run) => a.withRetry((_state, context) => run(context))],
])('an aborted up waits for a hook in %s, and brings it down', async (_, retried) => {
  const [work, down] = [manualTask(), vi.fn()];
  const systems = [{ up: retried(work.run), down }];
  const outcomes = await abortDuring((signal) => a.up(systems, { signal, passContext: true })());
  await work.succeed({ port: 80 });
  expect([outcomes, down.mock.calls[0][0]]).toEqual([[{ error: reason }], { port: 80 }]);
});

test('a deadline does not end the wait', async () => {
  const work = manualTask();
  const outcomes = await abortDuring((signal) =>
    a.saga([a.withTimeout(work.run, 1000)], { signal }),
  );
  await vi.advanceTimersByTimeAsync(2000);
  expect(outcomes).toEqual([]);
  await work.succeed();
  expect(outcomes).toEqual([{ error: reason }]);
});

test.each([
  ['a promised item', (context) => a.map([never], fail, context)],
  ['a promise in place of a task', (context) => a.parallel([never], context)],
  ['the promise of a timeout', (context) => a.timeout(never, 1000, context)],
  ['a promised initial', (context) => a.reduce([1], fail, never, context)],
  ['a race', (context) => a.race([a.withRetry(() => never)], context)],
  ['any', (context) => a.any([() => never], context)],
  ['a backoff', (context) => a.retry(fail, context)],
  [
    'a signal from AbortSignal.any',
    ({ signal }) => a.retry(() => never, { signal: AbortSignal.any([signal]) }),
  ],
])('%s is not waited for', async (_, step) => {
  expect(await abortDuring((signal) => a.saga([step], { signal }))).toEqual([{ error: reason }]);
});

test('it holds in callback style', async () => {
  const [work, down, controller] = [
    manualTask('callback'),
    vi.fn(async () => {}),
    new AbortController(),
  ];
  const up = (done) => a.retry(work.run, { signal: done.signal }, done);
  a.saga([{ up, down }], { signal: controller.signal }, () => {});
  controller.abort(reason);
  await work.succeed('booking');
  expect(down.mock.calls[0][0]).toBe('booking');
});

test.each([
  ['forEach', (stream, fn) => a.forEach(stream, fn, { drain: true })],
  ['mapBatches', (stream, fn) => a.mapBatches(stream, 1, fn, { drain: true })],
  ['a second mapStream', (stream, fn) => a.mapStream(stream, fn, { drain: true }).next()],
])('%s with drain waits for a first stage with drain', async (_, consume) => {
  const work = manualTask();
  const stage = a.mapStream([async () => {}, work.run], (task) => task(), { drain: true });
  const outcomes = watch(consume(stage, () => flush().then(fail)));
  await flush();
  await flush();
  await flush();
  expect(outcomes).toEqual([]);
  await work.succeed();
  expect(outcomes).toEqual([{ error: failure }]);
});

describe('an inner rollback that fails after the abort', () => {
  const rollbacks = {
    saga: (work, options) => a.saga([{ up: work, down: fail }], options),
    up: (work, options) => a.up([{ up: () => work(), down: fail }], options)(),
  };
  const steps = {
    "given the step's signal": (call) => (context) => call(context),
    "given the caller's signal": (call, signal) => () => call({ signal }),
    'inside other calls': (call) =>
      a.withLimit(
        a.withRetry((context) => a.series([call], context)),
        1,
      ),
  };

  for (const [name, rollback] of Object.entries(rollbacks)) {
    test.each(Object.entries(steps))(`of ${name}, %s, is reported with it`, async (_, step) => {
      const work = manualTask();
      const call = (options) => rollback(work.run, options);
      const outcomes = await abortDuring((signal) => a.saga([step(call, signal)], { signal }));
      await work.succeed();
      expect(outcomes[0].error).toBeInstanceOf(AggregateError);
      expect(outcomes[0].error.errors).toEqual([reason, failure]);
    });
  }
});

test.each([
  ['withRetry', (work, signal) => a.withRetry(work, { signal })],
  ['fanOut', (work, signal) => (context) => first(a.fanOut([work], { signal })(context))],
])("%s waits even if it is given the owner's own signal too", async (_, wrap) => {
  const [work, down] = [manualTask(), vi.fn()];
  await abortDuring((signal) => a.saga([{ up: wrap(work.run, signal), down }], { signal }));
  await work.succeed('booking');
  expect(down.mock.calls).toEqual([['booking']]);
});
