import { asyncEach } from '@asynclets/async-each';
import { countAlive } from '@asynclets/dev/testing';
import { map } from '@asynclets/map';
import defaultExport, { memoize } from '@asynclets/memoize';
import { queue } from '@asynclets/queue';
import { reduce } from '@asynclets/reduce';
import { retry, withRetry } from '@asynclets/retry';
import { withTimeout } from '@asynclets/timeout';
import { times } from '@asynclets/times';
import { waterfall } from '@asynclets/waterfall';
import { afterEach, describe, expect, test, vi } from 'vitest';

const failure = new Error('failure');
const echo = () => vi.fn(async (...args) => args);

afterEach(() => void vi.useRealTimers());

test('is the default export', () => {
  expect(defaultExport).toBe(memoize);
});

test('tells two objects apart', async () => {
  const memoized = memoize(async (item) => item, null);
  const [one, other] = [{}, {}];
  expect(await memoized(one)).toBe(one);
  expect(await memoized(other)).toBe(other);
  expect(await memoized(one, 1)).toBe(one);
  expect(await memoized(other, 1)).toBe(other);
});

test('shares a call in flight, even with a ttl of 0', async () => {
  const fn = echo();
  const memoized = memoize(fn, { ttl: 0 });
  await Promise.all([memoized(1, 2), memoized(1, 2)]);
  expect(fn).toHaveBeenCalledTimes(1);
  await memoized(1, 2);
  expect(fn).toHaveBeenCalledTimes(2);
});

test.each([
  [undefined, 'second'],
  [true, failure],
])('with cacheErrors %s, the call after a failure gives %s', async (cacheErrors, outcome) => {
  const fn = vi.fn().mockRejectedValueOnce(failure).mockResolvedValue('second');
  const memoized = memoize(fn, { cacheErrors });
  await expect(memoized()).rejects.toBe(failure);
  expect(await memoized().catch((error) => error)).toBe(outcome);
});

test('a throw from the function or from key is a rejection', async () => {
  const fail = () => {
    throw failure;
  };
  await expect(memoize(fail)()).rejects.toBe(failure);
  await expect(memoize(echo(), { key: fail })()).rejects.toBe(failure);
});

test('key decides which calls are the same, for delete too', async () => {
  const memoized = memoize(echo(), { key: ({ id }) => id });
  const first = await memoized({ id: 1 }, 'a');
  expect(await memoized({ id: 1 }, 'b')).toBe(first);
  expect(memoized.cache.peek(1)).toBe(first);
  expect([memoized.delete({ id: 1 }), memoized.cache.size]).toEqual([true, 0]);
});

test('passes this to the function and to key', async () => {
  function self() {
    return this;
  }
  const method = memoize(self, { key: self });
  const [one, other] = [{ method }, { method }];
  expect(await one.method()).toBe(one);
  expect(await other.method()).toBe(other);
  expect([method.delete.call(one), method.cache.has(other)]).toEqual([true, true]);
});

test('a lone argument is its own key in the cache', async () => {
  const fn = echo();
  const memoized = memoize(fn);
  memoized.cache.set('a', 'primed');
  expect([await memoized('a'), memoized.original]).toEqual(['primed', fn]);
});

test('can call itself, but not with the same arguments', async () => {
  const paths = memoize(async (x, y) =>
    x && y ? (await paths(x - 1, y)) + (await paths(x, y - 1)) : 1,
  );
  expect(await paths(20, 20)).toBe(137_846_528_820);
  const loop = memoize(() => loop());
  await expect(loop()).rejects.toThrow('memoize: a load cannot get its own key');
});

describe('called by a combinator', () => {
  const wrap = (fn) => withRetry(withTimeout(fn, 60_000));

  test.each([
    ['map', (fn) => map([0, 1, 0], fn), [[0], [1]]],
    ['map over an object', (fn) => map({ a: 'a', b: 'a' }, fn), [['a']]],
    ['map through wrappers', (fn) => map([5, 6, 5], wrap(fn)), [[5], [6]]],
    ['reduce', (fn) => reduce([0], fn, 'sum'), [['sum', 0]]],
    ['times', (fn) => times(2, fn), [[0], [1]]],
    ['waterfall', (fn) => waterfall([fn], { initial: 0 }), [[0]]],
    ['asyncEach', (fn) => asyncEach([0, 1, 0], fn), [[0], [1]]],
    ['queue', (fn) => queue(fn).push(0), [[0]]],
    ['a task', (fn) => waterfall([(_, context) => fn('a', 'b', context)]), [['a', 'b']]],
    ['a task with no key', (fn) => retry((context) => fn('a', 0, context)), [['a', 0]]],
  ])('%s: gets only its own arguments', async (_, run, calls) => {
    const fn = echo();
    const memoized = memoize(fn);
    await run(memoized);
    await memoized(...calls[0]);
    expect(fn.mock.calls).toEqual(calls);
  });

  test('key gets only those too', async () => {
    const key = vi.fn(String);
    await map(['a'], memoize(echo(), { key }));
    expect(key.mock.calls).toEqual([['a']]);
  });

  test('an instance that happens to have a taskKey is no context', async () => {
    const job = new (class {
      taskKey = 'report';
    })();
    expect(await memoize(echo())(job)).toEqual([job]);
  });

  test('a plain object with a signal is an argument like any other', async () => {
    const args = [1, 0, { signal: AbortSignal.abort(), taskKey: 0 }];
    expect(await memoize(echo())(...args)).toEqual(args);
  });
});

test.each([
  ['expire', { ttl: 10 }, () => {}, 0],
  ['are evicted', { max: 1 }, () => {}, 1],
  ['fail', {}, () => Promise.reject(failure), 0],
])('frees the arguments of calls that %s', async (_, options, fn, left) => {
  vi.useFakeTimers();
  const memoized = memoize(fn, options);
  const references = [];
  const call = async (argument) => {
    references.push(new WeakRef(argument));
    await Promise.allSettled([memoized('a', argument), memoized(argument)]);
  };
  for (let count = 0; count < 20; count++) await call({});
  vi.advanceTimersByTime(1000);
  expect([await countAlive(references, left), memoized.cache.size]).toEqual([left, left]);
});

test.each([
  [[1], TypeError, 'fn must be a function, got 1'],
  [[echo(), { key: 'id' }], TypeError, 'key must be a function, got "id"'],
  [[echo(), { max: 0 }], RangeError, 'max must be a positive integer or Infinity, got 0'],
  [
    [echo(), String],
    TypeError,
    'options must be an object such as { ttl: 60_000, max: 1000 }, got Function',
  ],
])('refuses bad arguments, case %#', (args, type, message) => {
  expect(() => memoize(...args)).toThrow(type(`memoize: ${message}`));
});
