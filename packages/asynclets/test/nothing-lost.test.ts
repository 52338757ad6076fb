// No failure, result or argument is lost when one package is put inside another.
import fs from 'node:fs';
import { catchStrays, flush, manualTask } from '@asynclets/dev/testing';
import * as a from 'asynclets';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const failure = new Error('failure');
const echo = () => vi.fn(async (...args) => args);
let warn: ReturnType<typeof vi.spyOn>;

beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
});
afterEach(() => void vi.restoreAllMocks());

async function calledBack(call) {
  const callback = vi.fn();
  call(callback);
  await flush();
  return callback.mock.calls;
}

describe('a drop-in with no callback', () => {
  const loadUser = async (_context) => 'cached';

  test.each([
    ['runParallel', 'parallel', () => a.runParallel([loadUser, loadUser])],
    ['arrayParallel', 'parallel', () => a.arrayParallel([loadUser])],
    ['runSeries', 'series', () => a.runSeries([loadUser])],
    ['arraySeries', 'series', () => a.arraySeries([loadUser])],
    ['namedTasks.series', 'series', () => a.namedTasks({ loadUser }).series(['loadUser'])],
  ])(
    '%s warns once of a task that gives a value and never calls done',
    async (name, other, call) => {
      call();
      await flush();
      expect(warn.mock.calls).toEqual([
        [
          `${name}: task 0 (loadUser) returned a value, but the call is waiting for it to call done. If its parameter is a context, use ${other} instead.`,
        ],
      ]);
    },
  );

  test('does not warn of a task that gives nothing, has called done, or has read signal', async () => {
    const tasks = [
      async (done) => void setImmediate(done, null, 1),
      async (done) => done(null, 2) ?? 'ignored',
      async ({ signal }) => signal && 3,
    ];
    expect([await a.runParallel(tasks), warn.mock.calls]).toEqual([[1, 2, 3], []]);
  });

  test.each([
    ['sleep', (context) => a.sleep(0, context), undefined],
    ['atLeast', (context) => a.atLeast(() => 1, 0, context), 1],
    ['a limiter', (context) => a.limiter(1)(() => 1, context), 1],
    ['a fetch helper', (context) => a.fetchText('data:,text', context), 'text'],
    ['a memoized function', (context) => a.memoize(echo())(1, context), [1]],
  ])('a task can pass its context to %s', async (_, task, result) => {
    expect([await a.runParallel([task]), warn.mock.calls]).toEqual([[result], []]);
  });

  test('a runner is a task in either style, and obeys the signal of a context', async () => {
    const runner = a.runParallel.factory([(done) => done(null, 1)]);
    expect(await a.timeout(runner, 60_000)).toEqual([1]);
    expect(await a.runParallel([runner])).toEqual([[1]]);
    expect(await calledBack((callback) => a.timeout(runner, 60_000, callback))).toEqual([
      [null, [1]],
    ]);

    const [task, controller] = [manualTask('callback'), new AbortController()];
    const call = a.timeout(a.runParallel.factory([task.run]), 60_000, {
      signal: controller.signal,
    });
    controller.abort(failure);
    await expect(call).rejects.toBe(failure);
    expect(task.handle.signal.reason).toBe(failure);
  });
});

describe('an error given to done by a task that was taken as finished', () => {
  test('fails a call that is still open, and is no unhandled rejection', async () => {
    const read = (done) => fs.readFile('/no/such/file', { signal: done.signal }, done);
    await expect(a.runSeries([read, manualTask().run])).rejects.toMatchObject({ code: 'ENOENT' });
    const late = async (done) => void (done.signal && setImmediate(done, failure));
    const strays = await catchStrays(async () => {
      a.runSeries([late, manualTask().run]);
      a.namedTasks({}).series([late, manualTask().run]);
      await flush();
    });
    expect([strays.unhandled, warn.mock.calls]).toEqual([[], []]);
  });

  test.each([
    ['map', (task, callback) => a.map([1], (...args) => task(args[1]), callback)],
    ['timeout', (task, callback) => a.timeout((...[done]) => task(done.bind()), 60_000, callback)],
    [
      'callbackQueue',
      (task, callback) => a.callbackQueue((...args) => task(args[1])).push(1, callback),
    ],
  ])('is printed once %s has reported', async (name, call) => {
    const task = manualTask('callback');
    expect(
      await calledBack((callback) => call(async (done) => task.run(done), callback)),
    ).toHaveLength(1);
    const strays = await catchStrays(async () => {
      task.handle(failure);
      task.handle(failure);
    });
    expect(strays).toEqual({ uncaught: [], unhandled: [], warnings: [] });
    expect(warn.mock.calls).toEqual([
      [
        expect.stringMatching(
          `^${name}: task 0.* called done with an error too late. .*does not declare done`,
        ),
        failure,
      ],
    ]);
  });

  test('is printed with the name of its task', async () => {
    const readConfig = async (done) => void (done.signal && setImmediate(done, failure));
    await a.runSeries([readConfig]);
    await flush();
    expect(warn.mock.calls[0][0]).toMatch(/^runSeries: task 0 \(readConfig\) called done/);
  });

  test('is not what an async task that declares done gives after the call has failed', async () => {
    const [pause, task] = [manualTask(), manualTask('callback')];
    const slow = async (done) => void task.run(done, await pause.run());
    expect(await calledBack((callback) => a.parallel([slow, partly], callback))).toHaveLength(1);
    await pause.succeed();
    await task.fail(failure);
    expect(warn).not.toHaveBeenCalled();
  });

  test('fails map when the task is wrapped and others still run', async () => {
    const dones = [];
    const callbackTask = (item, done) =>
      item ? new Promise(() => {}) : Promise.resolve(dones.push(done));
    const calls = await calledBack((callback) =>
      a.map([0, 1], a.withLimit(callbackTask, 1), callback),
    );
    dones[0](failure);
    await flush();
    expect(calls.map(([error]) => error)).toEqual([failure]);
  });
});

const partly = (...args) => args.at(-1)(failure, 'partial');

test.each([
  ['retry', (callback) => a.retry(partly, { attempts: 1 }, callback), 'partial'],
  ['timeout', (callback) => a.timeout(partly, 60_000, callback), 'partial'],
  ['callbackQueue', (callback) => a.callbackQueue(partly).push(1, callback), 'partial'],
  [
    'callbackCargo',
    (callback) => a.callbackCargo(partly, { size: 1 }).push(1, callback),
    'partial',
  ],
  ['waterfall', (callback) => a.waterfall([partly], callback), 'partial'],
  ['thunk', (callback) => a.thunk(partly)(callback), 'partial'],
  [
    'auto',
    (callback) => a.auto({ one: async () => 1, two: ['one', partly] }, callback),
    { one: 1, two: 'partial' },
  ],
])('the callback of %s gets the value of done(error, value)', async (_, call, value) => {
  expect(await calledBack(call)).toEqual([[failure, value]]);
});

test("a saga's callback gets the results so far", async () => {
  const steps = [{ up: async () => 1, down: async () => {} }, (done) => done(failure)];
  expect(await calledBack((callback) => a.saga(steps, callback))).toEqual([[failure, [1]]]);
});

test.each([true, false])(
  'mapStream with drain yields what ran before its source threw (ordered: %s)',
  async (ordered) => {
    async function* source() {
      yield* [1, 2];
      throw failure;
    }
    const seen = [];
    const read = async () => {
      for await (const n of a.mapStream(source(), (n) => flush().then(() => n), {
        drain: true,
        ordered,
      }))
        seen.push(n);
    };
    await expect(read()).rejects.toBe(failure);
    expect(seen).toEqual([1, 2]);
  },
);

test.each(['succeed', 'fail'])(
  'onProgress does not hear of a promised item that never ran (%s)',
  async (how) => {
    const [item, onProgress] = [manualTask(), vi.fn()];
    const call = a
      .map([item.run(), 1], () => Promise.reject(failure), { drain: true, onProgress })
      .catch((error) => error);
    await flush();
    await item[how]('late');
    expect([await call, onProgress.mock.calls.map(([{ key }]) => key)]).toEqual([failure, [1]]);
  },
);

test.each([
  ['as an entry', (loser) => a.race([loser, 1])],
  ['before its turn', (loser) => a.any([() => 1, loser])],
  ['from an iterator', (loser) => a.race([loser, 1].values())],
  ['from a task', (loser) => a.race([() => loser, 1])],
])('a subclass of Promise that loses races %s gains no handlers', async (_, compete) => {
  const loser = new (class extends Promise {})(() => {});
  const then = vi.spyOn(loser, 'then');
  for (let count = 0; count < 20; count++) await compete(loser);
  expect(then).toHaveBeenCalledOnce();
});

const wrappers = {
  'no wrapper': (fn) => fn,
  withRetry: (fn) => a.withRetry(fn),
  withTimeout: (fn) => a.withTimeout(fn, 60_000),
  withLimit: (fn) => a.withLimit(fn, 1),
  observe: (fn) => a.observe(fn, { onBefore: flush }),
  traced: a.traced,
  pipe: (fn) => a.pipe(fn),
  tap: a.tap,
  when: (fn) => a.when(flush, null, fn),
  fanOut: (fn) => a.fanOut([fn]),
};

describe.each(Object.entries(wrappers))('through %s', (_, wrap) => {
  test('memoize keeps an argument that equals the index', async () => {
    const fn = echo();
    const memoized = wrap(a.memoize(fn));
    await a.map([0, 1], (page, _index, context) => memoized('users', page, context));
    expect(fn.mock.calls).toEqual([
      ['users', 0],
      ['users', 1],
    ]);
  });

  test('memoize leaves out the index that map passed', async () => {
    const fn = echo();
    await a.map(['a', 'a'], wrap(a.memoize(fn)));
    expect(fn.mock.calls).toEqual([['a']]);
  });

  test('promisify passes the item alone, unless the index and the context are declared', async () => {
    const seen = [];
    const short = (item, done) => done(null, seen.push([item]));
    const withOptions = (item, options, done = options) => done(null, seen.push([item]));
    const long = (item, index, { signal }, done) =>
      done(null, seen.push([item, index, signal.aborted]));
    for (const fn of [short, withOptions, long]) await a.map(['a'], wrap(a.promisify(fn)));
    expect(seen).toEqual([['a'], ['a'], ['a', 0, false]]);
  });
});

test('promisify leaves out any context that we passed, and keeps one that the user did', async () => {
  const count = a.promisify((...args) => args.pop()(null, args.length));
  expect(await a.parallel([count, (context) => count('url', context)])).toEqual([0, 2]);
  expect([
    await a.retry(count),
    await a.queue(count).push(1),
    await a.pipe(count, count)(),
  ]).toEqual([0, 1, 1]);
  expect(await a.reduce([1], count, 0)).toBe(2);
});

test.each([...Object.entries(wrappers), ['memoize', a.memoize]])(
  '%s does not take a proxy that answers every key for a context',
  async (_, wrap) => {
    const client = new Proxy({}, { get: (_, key) => (key === 'then' ? undefined : `/api/${key}`) });
    const fn = vi.fn();
    await wrap(fn)(1, client);
    expect(fn.mock.calls[0][1] === client).toBe(true);
  },
);
