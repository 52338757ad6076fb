// Ordinary calls that must do their work or say why not.
import { EventEmitter, once } from 'node:events';
import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { runInNewContext } from 'node:vm';
import { catchStrays, flush } from '@asynclets/dev/testing';
import * as full from 'asynclets';
import * as mini from 'asynclets/mini';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

let warnings;
beforeEach(() => {
  warnings = [];
  vi.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message));
});
afterEach(() => void vi.restoreAllMocks());

const failureOf = async (call) => {
  try {
    await call();
  } catch (error) {
    return error;
  }
};

describe.each([
  ['a Map', new Map([['db', vi.fn()]])],
  ['an empty Map', new Map()],
  ['a Map from another realm', runInNewContext('new Map([["db", () => {}]])')],
])('%s of tasks', (_, tasks) => {
  test.each(['parallel', 'race', 'any', 'allSettled', 'runParallel'])('fails %s', async (name) => {
    const advice = 'Pass Object.fromEntries(tasks) or tasks.values()';
    expect(await failureOf(() => full[name](tasks))).toEqual(
      new TypeError(`${name}: tasks must be a list or a plain object, got Map. ${advice}`),
    );
  });

  test.each(['parallel', 'race', 'any'])('fails mini %s', (name) =>
    expect(mini[name](tasks)).rejects.toThrow(`${name}/mini: bad call`),
  );
});

test.each([full, mini])(
  'a Map is still a list of items, and may give its tasks',
  async (library) => {
    class Tasks extends Map {
      [Symbol.iterator] = this.values;
    }
    expect(await library.parallel(new Tasks([['db', () => 1]]))).toEqual([1]);
    expect(await library.map(new Map([['a', 1]]), (pair) => pair.join())).toEqual(['a,1']);
  },
);

test.each(['up', 'down'])('%s refuses a Map of systems', (name) => {
  expect(() => full[name](new Map([['db', { up() {}, down() {} }]]))).toThrow(
    /systems\[0\] must be/,
  );
});

describe.each([
  ['limiter', () => full.limiter(1), 'run(() => fn(arg))'],
  ['rateLimiter', () => full.rateLimiter(9, 1), 'run(() => fn(arg))'],
  ['several rates', () => full.rateLimiter({ a: { count: 9, ms: 1 } }), 'run(() => fn(arg))'],
  ['keyedLimiter', () => full.keyedLimiter(1).bind(undefined, 'key'), 'run(() => fn(arg))'],
  ['mini limiter', () => mini.limiter(1), 'limiter/mini: bad call'],
])('%s', (_, create, text) => {
  const habits = [[new Date()], [new Map()], [[]], [[1]], [5], ['id'], [null, 5], [{}, 0]];
  test.each(habits.map((args) => [args]))('refuses the arguments %j for its task', async (args) => {
    const task = vi.fn();
    const error = await failureOf(() => create()(task, ...args));
    expect(error).toBeInstanceOf(TypeError);
    expect([error.message.includes(text), task.mock.calls, warnings]).toEqual([true, [], []]);
  });

  test('takes options that are an instance of a class', async () => {
    const tagged = { [Symbol.toStringTag]: 'Job', signal: AbortSignal.abort('stop') };
    expect(await create()(() => 1, new (class {})(), undefined)).toBe(1);
    await expect(create()(() => 1, tagged)).rejects.toBe('stop');
  });
});

describe('a task in callback style that returns its result', () => {
  const double = async (_previous) => 2;

  test('is named in one warning', async () => {
    const callback = vi.fn();
    full.waterfall([(done) => done(), double], callback);
    await flush();
    expect([warnings, callback.mock.calls]).toEqual([
      [
        'waterfall: task 1 (double) returned a value, but the call is waiting for it to call done. Its last parameter is done: call it, or remove that parameter.',
      ],
      [],
    ]);
  });

  test.each([
    ['map', () => full.map([1, 2, 3], async (n, _index) => n, vi.fn())],
    ['parallel', () => full.parallel([double, double], vi.fn())],
    ['runSeries', () => full.runSeries([double], vi.fn())],
    ['retry', () => full.retry(double, vi.fn())],
    ['callbackQueue', () => full.callbackQueue(async (n, _context) => n).push(1)],
  ])('draws one warning from %s', async (name, call) => {
    call();
    await flush();
    expect(warnings).toEqual([expect.stringMatching(`^${name}: task 0.* returned a value`)]);
  });

  test('draws none if it has called done, gives nothing, or the call is over', async () => {
    const calledFirst = async (done) => [done(), 'value'];
    const callsLater = async (done) => void setImmediate(done);
    await new Promise((resolve) => full.series([calledFirst, callsLater], resolve));
    const gate = full.deferred();
    full.race([(_done) => gate.promise, (done) => done()], () => gate.resolve('late'));
    await flush();
    expect(warnings).toEqual([]);
  });
});

describe.each([
  ['mapStream', (source, options) => full.mapStream(source, String, options)],
  ['batches', (source) => full.batches(source, 2)],
  ['mapStream over batches', (source) => full.mapStream(full.batches(source, 2), String)],
])('%s', (_, open) => {
  test('throws the error that its stream had before the first read', async () => {
    const file = createReadStream(new URL('missing', import.meta.url));
    const rows = open(file);
    const strays = await catchStrays(() => new Promise((resolve) => file.on('close', resolve)));
    expect(strays.uncaught).toEqual([]);
    await expect(rows.next()).rejects.toMatchObject({ code: 'ENOENT' });
    expect(await rows.next()).toEqual({ value: undefined, done: true });
  });

  test('does so for an emitter that does not keep its error, and closes it', async () => {
    const iterator = { next: vi.fn(), return: vi.fn(async () => ({ done: true })) };
    const source = Object.assign(new EventEmitter(), { [Symbol.asyncIterator]: () => iterator });
    const rows = open(source);
    source.emit('error', 'early');
    await expect(rows.next()).rejects.toBe('early');
    expect([iterator.return.mock.calls.length, source.listenerCount('error')]).toEqual([1, 0]);
  });
});

test('an abort before the first read of mapStream comes before the error of its stream', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const source = new Readable({ signal });
  const rows = full.mapStream(source, String, { signal });
  controller.abort('stop');
  await once(source, 'error');
  await expect(rows.next()).rejects.toBe('stop');
});

describe('memoize with a key', () => {
  test('obeys a context that its caller passes, as it does { signal }', async () => {
    const signals = [];
    const fetchUser = (_id, { signal }) => new Promise(() => signals.push(signal));
    const load = full.memoize(fetchUser, { key: (id) => id });
    const [first, second] = [new AbortController(), new AbortController()];
    const calls = Promise.allSettled([
      full.parallel([(context) => load(7, context)], { signal: first.signal }),
      mini.map([7], (id, _, context) => load(id, context), { signal: second.signal }),
    ]);
    first.abort('first');
    expect(signals.map(({ aborted }) => aborted)).toEqual([false]);
    second.abort('second');
    await calls;
    expect(signals.map(({ reason }) => reason)).toEqual(['second']);
  });

  test('gives that context to key only if key declares it', async () => {
    const fn = vi.fn();
    const load = full.memoize(fn, { key: (...args) => JSON.stringify(args) });
    await Promise.all([load(7), full.retry((context) => load(7, context))]);
    expect(fn).toHaveBeenCalledOnce();
    const byAttempt = full.memoize(fn, { key: (_id, { attempt }) => attempt });
    await full.retry((context) => byAttempt(7, context));
    expect(byAttempt.cache.has(1)).toBe(true);
  });

  test('does not let that context take the place of a callback', async () => {
    const read = full.promisify((id, done) => done(null, id));
    const load = full.memoize(read, { key: (id) => id });
    expect(await full.parallel([(context) => load(7, context)])).toEqual([7]);
  });
});

test.each(['map', 'filter', 'forEach'])('%s names mapSettled for stopOnError', async (name) => {
  const call = full[name]([1], String, { stopOnError: false });
  await expect(call).rejects.toThrow(new RegExp(`^${name}: .*"stopOnError".* use mapSettled`));
});
