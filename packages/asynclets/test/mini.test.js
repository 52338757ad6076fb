// What the comparison with the full twins cannot show: refusals, scale, and nesting with the full packages.
import { AsyncLocalStorage } from 'node:async_hooks';
import { getEventListeners } from 'node:events';
import { catchStrays, countAlive, flush } from '@asynclets/dev/testing';
import * as full from 'asynclets';
import * as mini from 'asynclets/mini';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { miniStackTraceCases, theCaller } from '../../dev/testing/stack-traces.js';

const never = () => new Promise(() => {});
const last = (...args) => args.at(-1);

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const onItems =
  (name) =>
  (task, ...rest) =>
    mini[name]([1], task, ...rest);
const onTasks =
  (name) =>
  (task, ...rest) =>
    mini[name]([task], ...rest);

/** Each promise function, called on one task and then its options. */
const calls = {
  ...Object.fromEntries(['map', 'filter', 'reject'].map((name) => [name, onItems(name)])),
  ...Object.fromEntries(
    ['parallel', 'race', 'any', 'series', 'waterfall'].map((name) => [name, onTasks(name)]),
  ),
  timeout: (task, ...rest) => mini.timeout(task, 1000, ...rest),
  retry: mini.retry,
  limiter: (task, options) => mini.limiter(1)(task, options),
};

const refusal = (name, option) =>
  new TypeError(`${name}/mini: bad call${option ? `: ${option}` : ''}. Delete /mini for details`);

describe.each(Object.entries(calls))('mini %s', (name, call) => {
  test.each([
    ['drain', { drain: true }, 'drain'],
    ['onProgress', { onProgress() {} }, 'onProgress'],
    ['an inherited option', Object.create({ drain: true }), 'drain'],
    ...['limit', 'concurrency'].flatMap((key) =>
      [0, 1.5, '2', null, Number.NaN].map((value) => [
        `the ${key} ${value}`,
        { [key]: value },
        key,
      ]),
    ),
    ['a null signal', { signal: null }, 'signal'],
    ['a controller for a signal', { signal: new AbortController() }, 'signal'],
    ['a bare signal', new AbortController().signal, 'aborted'],
    ['a number', 4],
    ['a callback', () => {}],
  ])('refuses %s before a task starts', async (...[, options, option]) => {
    const task = vi.fn();
    await expect(call(task, options)).rejects.toEqual(refusal(name, option));
    expect(task).not.toHaveBeenCalled();
  });

  test.skipIf(name === 'limiter')('refuses a callback after the options', async () => {
    await expect(call(last, {}, () => {})).rejects.toEqual(refusal(name));
  });

  test('takes null, undefined options, and a context whole or spread', async () => {
    const task = vi.fn();
    await full.retry(
      async (context) => {
        for (const options of [null, { drain: undefined }, context, { ...context }])
          await call(task, options);
      },
      { attempts: 1 },
    );
    expect(task).toHaveBeenCalledTimes(4);
  });

  test('makes no signal unless the task reads it', async () => {
    const made = vi.fn();
    vi.stubGlobal(
      'AbortController',
      class extends AbortController {
        mark = made();
      },
    );
    await call(() => 1);
    expect(made).not.toHaveBeenCalled();
    await call((...args) => args.at(-1).signal);
    expect(made).toHaveBeenCalledOnce();
  });

  test('shares one listener among the calls on a signal', async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const all = Promise.allSettled(Array.from({ length: 20 }, () => call(never, { signal })));
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    controller.abort(null);
    expect(await all).toEqual(Array(20).fill({ status: 'rejected', reason: null }));
    expect(getEventListeners(signal, 'abort')).toHaveLength(0);
  });

  test('obeys a signal that its options inherit', async () => {
    const options = Object.create({ signal: AbortSignal.abort('stop') });
    await expect(call(last, options)).rejects.toBe('stop');
  });

  test('leaves no result on a signal that lives on', async () => {
    const { signal } = new AbortController();
    const reference = new WeakRef(await call(() => ({}), { signal }));
    expect([await countAlive([reference]), signal.aborted]).toEqual([0, false]);
  });

  test('hears an abort that another listener keeps from it', async () => {
    const controller = new AbortController();
    const work = full.deferred();
    controller.signal.addEventListener('abort', (event) => event.stopImmediatePropagation());
    const result = call(() => work, { signal: controller.signal });
    controller.abort('stop');
    work.resolve(1);
    await expect(result).rejects.toBe('stop');
  });

  test('tells memoize which arguments it added', async () => {
    const fn = vi.fn();
    await call(full.memoize(fn));
    const own = { map: [1], filter: [1], reject: [1], waterfall: [undefined] }[name] ?? [];
    expect(fn.mock.calls).toEqual([own]);
  });

  test('hands its abort through a wrapper', async () => {
    const controller = new AbortController();
    const task = vi.fn(never);
    const result = call(full.withTimeout(task, 60_000), { signal: controller.signal });
    controller.abort('stop');
    await expect(result).rejects.toBe('stop');
    expect(task.mock.calls[0].at(-1).signal.reason).toBe('stop');
  });

  test.skipIf(['race', 'any'].includes(name))('is waited for and undone by a saga', async () => {
    const controller = new AbortController();
    const work = full.deferred();
    const down = vi.fn();
    const steps = [{ up: (context) => call(() => work, context), down }];
    const failure = full.saga(steps, { signal: controller.signal }).catch((error) => error);
    controller.abort('stop');
    await flush();
    expect(down).not.toHaveBeenCalled();
    work.resolve('made');
    expect(await failure).toBe('stop');
    expect(down.mock.calls).toEqual([[await call(() => 'made')]]);
  });
});

describe('what else is refused', () => {
  async function* stream() {}
  const both = Object.assign(new Set([last]), { [Symbol.asyncIterator]: stream });

  test.each(['abc', null, { a: last }, stream(), both, Promise.resolve([])])(
    'the input %o',
    async (input) => {
      await expect(mini.map(input, last)).rejects.toEqual(refusal('map'));
      await expect(mini.series(input)).rejects.toEqual(refusal('series'));
    },
  );

  test.each([
    ['map', [[1]]],
    ['filter', [[1], 'test']],
    ['series', [[last, 1]]],
    ['series', [new Set([1])]],
    ['series', [[last], { limit: 1 }], 'limit'],
    ['series', [[last], { concurrency: 1 }], 'concurrency'],
    ['map', [[1], last, { limit: 2, concurrency: 0 }], 'concurrency'],
    ['waterfall', [[last], { initial: 1 }], 'initial'],
    ['timeout', ['value', 1]],
    ...[-1, '5', Number.NaN, undefined, 2 ** 31].map((ms) => ['timeout', [last, ms]]),
    ...[-1, '5', Number.NaN, undefined, 2 ** 31, Infinity].map((ms) => ['sleep', [ms]]),
    ['sleep', [1, { ref: false }], 'ref'],
    ['retry', [last, { attempts: 0 }], 'attempts'],
    ['retry', [last, { delay: -1 }], 'delay'],
    ['retry', [last, { shouldRetry: true }], 'shouldRetry'],
    ['retry', [last, { retries: 3 }], 'retries'],
    ['retry', [() => Promise.reject(), { delay: () => 'soon' }], 'delay'],
  ])('%s of %o', async (...[name, args, option]) => {
    await expect(mini[name](...args)).rejects.toEqual(refusal(name, option));
  });

  const task = vi.fn();
  test.each([
    ['limiter', [0]],
    ['limiter', [{ concurrency: 2 }]],
    ...['runParallel', 'runSeries', 'arraySeries', 'arrayParallel'].flatMap((name) => [
      [name, [[task, 1], last]],
      [name, [[task, , task], last]],
      [name, [new Set([task]), last]],
      [name, [[task], null, { limit: 1 }, last], name.startsWith('array') ? 'limit' : undefined],
    ]),
    ['runParallel', [[task], { limit: 1 }, last], 'limit'],
    ['runSeries', [[task], { drain: undefined, onProgress: last }, last], 'onProgress'],
    ['asyncEach', [[1], task, { concurrency: 1 }, last], 'concurrency'],
    ['runParallel', [null]],
    ['runParallel', [stream()]],
    ['runParallel', [Promise.resolve([task])]],
    ['runSeries', [{ task }, last]],
    ['runSeries', [[task], { signal: undefined }]],
    ['asyncEach', [new Set([1]), task]],
    ['asyncEach', [[1], null]],
    ['asyncEach', [[1], task, null, last]],
    ['debounce', [null, 1]],
    ['debounce', [task]],
    ['debounce', [task, 1, { leading: true }], 'leading'],
    ['debounce', [task, 1, { maxWait: -1 }], 'maxWait'],
    ['debounce', [task, 1, { overlap: 0 }], 'overlap'],
    ['debounce', [task, 1, { signal: new AbortController().signal }], 'signal'],
  ])('%s of %o, which throws', (...[name, args, option]) => {
    expect(() => mini[name](...args)).toThrow(refusal(name, option));
    expect(task).not.toHaveBeenCalled();
  });

  test.each([new AbortController().signal, undefined])(
    'the signal %o in a debounced call',
    (signal) => {
      const save = mini.debounce(task, 1);
      expect(() => save('draft', { signal })).toThrow(refusal('debounce', 'signal'));
      expect(save.pending).toBe(false);
    },
  );
});

describe.each(['runParallel', 'runSeries', 'arraySeries', 'arrayParallel'])('mini %s', (name) => {
  test('keeps the stack flat, and calls back without the fake clock', async () => {
    vi.useFakeTimers({ toFake: ['queueMicrotask', 'setTimeout'] });
    const tasks = Array(100_000).fill((done) => done(null, 1));
    const results = await new Promise((resolve) =>
      mini[name](tasks, (_, values) => resolve(values)),
    );
    expect(results).toHaveLength(100_000);
  });

  test('throws what a task throws, if there is no callback to give it to', () => {
    const fail = () => {
      throw new Error('lost');
    };
    expect(() => mini[name]([fail], false)).toThrow('lost');
  });
});

test.each(Object.entries(miniStackTraceCases(mini)))(
  'mini %s: the stack names the function that awaited the call',
  async (_, call) => expect(await theCaller(call)).toMatch(/^ {4}at async theCaller /m),
);

test('synchronous tasks keep the stack flat', async () => {
  const many = Array(100_000).fill((n = 0) => n + 1);
  expect(await mini.map(many, () => 1, { limit: 2 })).toHaveLength(100_000);
  expect(await mini.waterfall(many)).toBe(100_000);
  const run = mini.limiter(Infinity);
  const deepest = full.deferred();
  const nest = (depth) => void run(() => (depth ? nest(depth - 1) : deepest.resolve('reached')));
  nest(20_000);
  expect(await deepest).toBe('reached');
});

test('more tasks than Promise.all takes can start together', async () => {
  const settled = Promise.resolve(1);
  expect(await mini.map(Array(2 ** 21 + 1).fill(0), () => settled)).toHaveLength(2 ** 21 + 1);
});

test('a promised item that rejects before its turn is no unhandled rejection', async () => {
  const first = full.deferred();
  const { unhandled } = await catchStrays(async () => {
    const result = mini.map([first, Promise.reject('early')], last, { limit: 1 });
    await flush();
    first.resolve();
    await expect(result).rejects.toBe('early');
  });
  expect(unhandled).toEqual([]);
});

test('a lazy thenable runs once', async () => {
  const then = vi.fn((resolve) => resolve(2));
  expect(await mini.map([1, { then }], (n) => n, { limit: 1 })).toEqual([1, 2]);
  expect(then).toHaveBeenCalledOnce();
});

test('a Set that grows gives no result to a saga once a task has failed', async () => {
  const items = new Set([1]);
  const grow = (n) => (n === 1 ? items.add(2) : Promise.reject('failed'));
  await expect(full.saga([(context) => mini.map(items, grow, context)])).rejects.toBe('failed');
});

test("a task of the limiter runs in its caller's async context", async () => {
  const storage = new AsyncLocalStorage();
  const run = mini.limiter(1);
  const seen = ['a', 'b', 'c'].map((id) =>
    storage.run(id, () => run(async () => storage.getStore())),
  );
  expect(await Promise.all(seen)).toEqual(['a', 'b', 'c']);
});

test.each([
  ['full', full],
  ['mini', mini],
])('the caller of a %s limiter goes on before the next task starts', async (_, { limiter }) => {
  const run = limiter(1);
  const controller = new AbortController();
  const next = vi.fn();
  await Promise.allSettled([
    run(() => Promise.reject()).catch(() => controller.abort()),
    run(next, { signal: controller.signal }),
  ]);
  expect(next).not.toHaveBeenCalled();
});

test('a deadline that passes just after the task has returned changes nothing', async () => {
  vi.useFakeTimers();
  const result = mini.timeout(last, 10);
  vi.advanceTimersByTime(10);
  expect((await result).signal.aborted).toBe(false);
});
