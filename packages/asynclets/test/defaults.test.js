// With default settings, a call gives the right result, or fails and says why.
import { Readable } from 'node:stream';
import { catchStrays, countAlive, flush, manualTask, watch } from '@asynclets/dev/testing';
import * as full from 'asynclets';
import * as mini from 'asynclets/mini';
import { afterEach, describe, expect, test, vi } from 'vitest';

const { map, memoize, withLimit, withRetry, withTimeout } = full;
const failure = new Error('failure');
const never = () => new Promise(() => {});
const calledBack = (call) => new Promise((resolve) => call((...args) => resolve(args)));

afterEach(() => void vi.useRealTimers());

test.each([full.debounce, mini.debounce])(
  'a slow save cannot overwrite a newer one (%#)',
  async (debounce) => {
    vi.useFakeTimers();
    let stored;
    const save = debounce(async (text, ms) => {
      await full.sleep(ms);
      stored = text;
    }, 10);
    save('old', 100);
    await vi.advanceTimersByTimeAsync(20);
    const flushed = watch(save.flush());
    save('new', 1);
    await vi.advanceTimersByTimeAsync(50);
    expect(flushed).toStrictEqual({});
    await vi.advanceTimersByTimeAsync(100);
    expect(stored).toBe('new');
  },
);

describe('with no callback, a task that returns no promise', () => {
  const failLater = (done) => void setImmediate(done, failure);

  test.each([
    ['a rest parameter', (...args) => failLater(args[0])],
    ['a default parameter', (done = () => {}) => failLater(done)],
    ['a bound function', ((...args) => failLater(args[1])).bind(null, 'a')],
    ['arguments', new Function('fail', 'return function () { fail(arguments[0]); }')(failLater)],
    ['done.signal', (done) => done.signal && setImmediate(done, failure)],
  ])('is waited for if it has %s', async (_, copy) => {
    const remove = vi.fn(async () => {});
    for (const run of [full.runSeries, full.arraySeries, full.namedTasks({}).series]) {
      await expect(run([copy, remove])).rejects.toBe(failure);
    }
    await expect(full.runParallel([copy])).rejects.toBe(failure);
    expect(remove).not.toHaveBeenCalled();
  });

  test('finishes by returning if it cannot have seen done', async () => {
    const tasks = [
      () => 'two',
      () => {},
      ({ signal }) => signal.aborted,
      ({ signal } = {}) => !signal,
    ];
    expect(await full.runSeries(tasks)).toEqual(['two', undefined, false, false]);
    expect(await full.asyncEach([1], (item) => Math.max(item, ...[2]))).toEqual([2]);
  });
});

describe.each([
  ['withLimit', (fn) => withLimit(fn, 1)],
  ['withRetry', withRetry],
  ['withTimeout', (fn) => withTimeout(fn, 60_000)],
  ['memoize', memoize],
  ['memoize with a key', (fn) => memoize(fn, { key: (item) => item })],
  ['two wrappers', (fn) => withRetry(withTimeout(fn, 60_000))],
])('%s', (_, wrap) => {
  const { signal } = new AbortController();

  test.each([undefined, { signal }])('refuses a task that takes done, with %o', async (options) => {
    const task = vi.fn((_item, _done) => {});
    const [error] = await calledBack((callback) => map([1], wrap(task), options, callback));
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toContain('callbackify(withLimit(promisify(task), 1))');
    expect(task).toHaveBeenCalledTimes(1);
  });

  test('works once that task is converted', async () => {
    const task = full.callbackify(
      wrap(full.promisify((item, done) => setImmediate(done, null, item))),
    );
    expect(await calledBack((callback) => map([1, 2], task, callback))).toEqual([null, [1, 2]]);
  });

  test('takes a function that does not take done in callback style', async () => {
    for (const task of [(item) => item, async (item, _context) => item]) {
      expect(await calledBack((callback) => map([1], wrap(task), callback))).toEqual([null, [1]]);
    }
  });

  test("takes a function of the user's as the last argument", async () => {
    expect(await wrap((item, change) => change(item))(1, String)).toBe('1');
  });

  test.each([async function* () {}, function* () {}])('refuses a generator (%#)', (generator) => {
    expect(() => wrap(generator)).toThrow(/fn must not be a generator/);
  });
});

describe('memoize', () => {
  function accounts() {
    const load = vi.fn(async function (field) {
      return `${this.name}'s ${field}`;
    });
    const prototype = { get: memoize(load) };
    const [ada, bo] = ['Ada', 'Bo'].map((name) =>
      Object.create(prototype, { name: { value: name } }),
    );
    return { load, ada, bo, get: prototype.get };
  }

  test('keeps a result for each this', async () => {
    const { load, ada, bo } = accounts();
    const results = await Promise.all([ada, bo, ada, bo].map((account) => account.get('mail')));
    expect(results).toEqual(["Ada's mail", "Bo's mail", "Ada's mail", "Bo's mail"]);
    expect(load).toHaveBeenCalledTimes(2);
  });

  test('delete forgets a call for every this, and no other call', async () => {
    const { ada, bo, get } = accounts();
    await Promise.all([ada.get('mail'), bo.get('mail'), bo.get('name')]);
    expect([get.delete('mail'), get.delete('mail'), get.cache.size]).toEqual([true, false, 1]);
    expect([get.delete('name'), get.cache.size]).toEqual([true, 0]);
  });

  test('keeps no this alive', async () => {
    const get = memoize(() => 1, { max: 1 });
    const references = [{}, {}].map((account) => get.call(account) && new WeakRef(account));
    expect([await countAlive(references), get.cache.size]).toEqual([0, 1]);
  });

  test("takes a last argument with only a signal for the caller's", async () => {
    const task = manualTask();
    const load = memoize((_id, options) => task.run(options));
    const [first, second] = [new AbortController(), new AbortController()];
    const calls = [first, second].map(({ signal }) => watch(load(1, { signal })));
    first.abort('stop');
    await task.succeed('user');
    expect([calls, task.handle.signal.aborted]).toEqual([
      [{ error: 'stop' }, { value: 'user' }],
      false,
    ]);
    await full.retry((context) =>
      Promise.all([load(1, context), load(1, { ...context }), load(1)]),
    );
    expect([task.starts, load.cache.size]).toEqual([1, 1]);
    expect(load.delete(1, { signal: second.signal })).toBe(true);
  });

  test('keeps a last argument with more than a signal in the key', async () => {
    const load = memoize((_id, { language }) => language);
    const { signal } = new AbortController();
    const results = ['en', 'fr'].map((language) => load(1, { signal, language }));
    expect(await Promise.all(results)).toEqual(['en', 'fr']);
  });

  test('with a key, delete takes a context too', async () => {
    const load = memoize(() => 1, { key: (...args) => args.length });
    await full.retry(
      async (context) => {
        await load(7, context);
        expect([load.delete(7, context), load.cache.size]).toEqual([true, 0]);
      },
      { attempts: 1 },
    );
  });

  test.each([(fn) => fn, withRetry])(
    'with a key, the context reaches an inner one (%#)',
    async (wrap) => {
      const key = (id) => id;
      const load = memoize(wrap(memoize(async (id, { signal }) => [id, signal.aborted], { key })), {
        key,
      });
      expect(await map([7], (id, _, context) => load(id, context))).toEqual([[7, false]]);
    },
  );
});

describe('with no limit given', () => {
  const rows = (value) => Array.from({ length: 2000 }, () => value);
  async function countStarts(call) {
    const task = vi.fn(never);
    call(task);
    for (let turn = 0; turn < 3; turn++) await flush();
    return task.mock.calls.length;
  }

  test.each('map forEach filter mapSettled flatMap groupBy sortBy asyncEach'.split(' '))(
    '%s runs 1,024 items of a stream at once',
    async (name) => {
      expect(await countStarts((task) => full[name](Readable.from(rows(1)), task))).toBe(1024);
    },
  );

  test.each([
    ['a synchronous iterator', (task) => map(rows(1).values(), task)],
    ['a stream of tasks', (task) => full.parallel(Readable.from(rows(task)))],
    [
      'a stream under limit: Infinity',
      (task) => map(Readable.from(rows(1)), task, { limit: Infinity }),
    ],
  ])('%s is unlimited', async (_, call) => {
    expect(await countStarts(call)).toBe(2000);
  });
});

describe.each([
  ['queue', full.queue],
  ['cargo', (worker, options) => full.cargo(worker, { ...options, size: 1 })],
])("a push from a %s's error listener", (_, create) => {
  /** Fails the running item, whose listener pushes it again. It gives up after ten tries. */
  async function refusalsAfter(prepare, pause) {
    const [task, controller, refusals] = [manualTask(), new AbortController(), []];
    const line = create(task.run, { capacity: 1, signal: controller.signal });
    const again = (item) => line.push(item).catch(({ name }) => refusals.push(name));
    const listener = vi.fn((_error, item) => {
      if (item !== 'job' || refusals.length > 10) return undefined;
      return pause ? Promise.resolve(item).then(again) : void again(item);
    });
    line.on('error', listener);
    line.push('job');
    prepare(line, controller);
    await task.fail(failure);
    return refusals;
  }

  test.each([false, true])('is refused once, if the listener awaits first: %s', async (pause) => {
    const fill = (line) => [line.pause(), line.push('other')];
    const strays = await catchStrays(async () => {
      expect(await refusalsAfter((line) => line.close(), pause)).toEqual(['InvalidStateError']);
      expect(await refusalsAfter(fill, pause)).toEqual(['QuotaExceededError']);
      expect(await refusalsAfter((_, controller) => controller.abort(), pause)).toEqual([
        'AbortError',
      ]);
    });
    expect(strays.unhandled).toEqual([]);
  });

  test('does not hide a later refusal from the listener', async () => {
    const line = create(() => {});
    const listener = vi.fn(async () => {});
    line.on('error', listener);
    line.close();
    for (let count = 0; count < 2; count++, await flush()) line.push('job');
    expect(listener).toHaveBeenCalledTimes(2);
  });
});
