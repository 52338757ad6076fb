import defaultExport, { BatchCache } from '@asynclets/batch-cache';
import { catchStrays, countAlive, flush, manualTask } from '@asynclets/dev/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';

const failure = new Error('failure');
const keyOf = ({ id }) => id;
const rows = (...ids) => ids.map((id) => ({ id }));
const fail = () => {
  throw failure;
};
const fakeClock = () => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });

/** A cache of rows in which negative ids do not exist, and the batches that it has loaded. */
function create(options = {}) {
  const batches = [];
  const loadMany = async (ids) => {
    batches.push([...ids]);
    return rows(...ids.reverse().filter((id) => id >= 0));
  };
  return { batches, cache: new BatchCache({ loadMany, keyOf, ...options }) };
}

afterEach(() => void vi.useRealTimers());

test('is the default export', () => {
  expect(defaultExport).toBe(BatchCache);
});

describe('batches', () => {
  test('one holds the missing keys of a turn, however many awaits lie between them', async () => {
    const { cache, batches } = create();
    const calls = [cache.set(2, { id: 2 }).get(1), cache.getMany(new Set([2, 1, 3]))];
    for (let count = 0; count < 100; count++) await undefined;
    calls.push(cache.getMany([4, 4]));
    expect(await Promise.all(calls)).toEqual([{ id: 1 }, rows(2, 1, 3), rows(4, 4)]);
    await cache.getMany([1, 5]);
    expect(batches).toEqual([[1, 3, 4], [5]]);
  });

  test('a key with no value gives undefined, and that is remembered', async () => {
    const { cache, batches } = create();
    expect(await cache.getMany([-1, 1])).toEqual([undefined, { id: 1 }]);
    expect([await cache.get(-1), cache.has(-1), batches.length]).toEqual([undefined, true, 1]);
  });

  test('a reply may be any iterable, with null for what is missing', async () => {
    const { cache } = create({ loadMany: () => new Set([null, { id: 2 }, undefined]) });
    expect(await cache.getMany([1, 2])).toEqual([undefined, { id: 2 }]);
  });

  test('getMany gives every value, even of far more keys than fit', async () => {
    const { cache, batches } = create({ max: 1, batchSize: 1000 });
    const ids = Array.from({ length: 20_000 }, (_, id) => id);
    expect((await cache.getMany(ids)).every((row, id) => row.id === id)).toBe(true);
    expect([cache.size, batches.length]).toEqual([1, 20]);
  });

  test.each([
    ['loadMany throws', { loadMany: fail }, failure],
    ['loadMany rejects with nothing', { loadMany: () => Promise.reject() }, undefined],
    ['keyOf throws', { keyOf: fail }, failure],
    [
      'the reply is no list',
      { loadMany: async () => {} },
      TypeError('BatchCache: the result of loadMany must be an iterable, got undefined'),
    ],
  ])('when %s, every waiting get fails and nothing is kept', async (_, options, reason) => {
    const { cache } = create(options);
    const { unhandled } = await catchStrays(async () => {
      const calls = [cache.get(1), cache.get(1), cache.get(2), cache.getMany([3, 4])];
      expect(await Promise.allSettled(calls)).toEqual(
        Array(4).fill({ status: 'rejected', reason }),
      );
    });
    expect([unhandled, cache.size]).toEqual([[], 0]);
  });

  test('a throw fails only its own batch, which can be tried again', async () => {
    const loadMany = vi.fn((ids) => rows(...ids)).mockImplementationOnce(fail);
    const { cache } = create({ loadMany, batchSize: 1 });
    const [first, second] = await Promise.allSettled([cache.get(1), cache.get(2)]);
    expect([first.reason, second.value, await cache.get(1)]).toEqual([failure, ...rows(2, 1)]);
  });

  test('loadMany can get other keys, and its own once it has set them', async () => {
    const loadMany = ([id]) =>
      id
        ? cache.get(id - 1).then((parent) => [{ id, parent }])
        : cache.set(0, { id }).getMany([id]);
    const { cache } = create({ loadMany });
    expect(await cache.get(1)).toEqual({ id: 1, parent: { id: 0 } });
  });

  test('loadMany fails, and does not hang, if it gets its own keys', async () => {
    const { cache } = create({ loadMany: (ids) => cache.getMany(ids) });
    await expect(cache.get(1)).rejects.toThrow('loadMany cannot get a key of its own batch');
  });
});

describe.each([
  ['getByQuery', 'loadKeys', (...ids) => ids],
  ['getValuesByQuery', 'loadValues', rows],
])('%s', (method, loader, reply) => {
  test('loads a query once, and keeps its order', async () => {
    const { cache } = create();
    const load = vi.fn(async () => reply(2, 1, 2));
    const ask = () => cache[method]('all', load);
    const results = [...(await Promise.all([ask(), ask()])), await ask()];
    expect(results).toEqual(Array(3).fill(rows(2, 1, 2)));
    expect(load.mock.calls).toEqual([['all']]);
  });

  test('sees later changes to its values, and leaves out what is gone', async () => {
    const { cache } = create();
    await cache[method]('all', () => reply(1, -1, 2));
    cache.set(1, { id: 1, changed: true }).delete(-1);
    expect(await cache[method]('all', fail)).toEqual([{ id: 1, changed: true }, { id: 2 }]);
  });

  test('is not changed through the reply or the result', async () => {
    const { cache } = create();
    const given = reply(1);
    (await cache[method]('all', () => given)).pop();
    given.pop();
    expect(await cache[method]('all', fail)).toEqual(rows(1));
  });

  test.each([
    ['deleteQuery', (cache) => cache.deleteQuery('all')],
    ['clear', (cache) => cache.clear()],
    ['ttl', () => vi.advanceTimersByTime(10)],
    ['max', (cache) => cache[method]('other', () => [])],
  ])('is forgotten through %s', async (_, forget) => {
    fakeClock();
    const { cache } = create({ ttl: 10, max: 1 });
    expect(await cache[method]('all', () => reply(1, 2))).toEqual(rows(1, 2));
    await forget(cache);
    expect(await cache[method]('all', () => reply(3))).toEqual(rows(3));
  });

  test('keeps no failure, and checks its loader', async () => {
    const { cache } = create();
    await expect(cache[method]('all', fail)).rejects.toBe(failure);
    await expect(cache[method]('all', () => 'ab')).rejects.toEqual(
      TypeError(`BatchCache: the result of ${loader} must be an iterable, got "ab"`),
    );
    await expect(cache[method]('all')).rejects.toEqual(
      TypeError(`BatchCache: ${loader} must be a function, got undefined`),
    );
  });
});

test('getValuesByQuery fills the cache', async () => {
  const { cache, batches } = create();
  await cache.getValuesByQuery('all', () => [null, ...rows(1, 2)]);
  expect([await cache.getMany([2, 1]), batches]).toEqual([rows(2, 1), []]);
});

test.each([
  ['set', (cache) => cache.set(1, 'newer'), 'newer'],
  ['delete', (cache) => cache.delete(1), undefined],
  ['deleteQuery', (cache) => cache.deleteQuery('all'), undefined],
  ['clear', (cache) => cache.clear(), undefined],
])('the reply to getValuesByQuery does not undo a %s', async (_, change, left) => {
  const { cache } = create();
  const task = manualTask();
  const call = cache.getValuesByQuery('all', task.run);
  change(cache);
  await task.succeed(rows(1));
  expect([await call, cache.peek(1)]).toEqual([rows(1), left]);
});

test('holds nothing of expired values and queries', async () => {
  fakeClock();
  const cache = new BatchCache({ ttl: 10, keyOf, loadMany: (ids) => rows(...ids) });
  const references = [];
  const weak = (object) => references.push(new WeakRef(object)) && object;
  await cache.getByQuery(weak({}), () => [weak({})]).then(([row]) => void weak(row));
  await cache.getValuesByQuery(weak({}), () => [weak({ id: weak({}) })]).then(flush);
  expect(await countAlive(references, 6)).toBe(6);
  vi.advanceTimersByTime(10);
  cache.deleteExpired();
  expect([vi.getTimerCount(), await countAlive(references), cache.size]).toEqual([0, 0, 0]);
});

test.each([
  [undefined, TypeError, 'loadMany must be a function, got undefined'],
  [fail, TypeError, 'options must be an object such as { loadMany, keyOf }, got Function'],
  [{ loadMany: fail, keyOf: 'id' }, TypeError, 'keyOf must be a function, got "id"'],
  [
    { loadMany: fail, keyOf, batchSize: 0 },
    RangeError,
    'batchSize must be a positive integer or Infinity, got 0',
  ],
  [
    { loadMany: fail, keyOf, ttl: -1 },
    RangeError,
    'ttl must be a number of milliseconds, 0 or more, got -1',
  ],
])('refuses bad options, case %#', (options, type, message) => {
  expect(() => new BatchCache(options)).toThrow(type(`BatchCache: ${message}`));
});

test.each(['ab', null, {}])('getMany refuses %j', async (keys) => {
  await expect(create().cache.getMany(keys)).rejects.toThrow('keys must be an iterable');
});

test('clear refuses a key, and forgets nothing', async () => {
  const { cache } = create();
  await cache.getByQuery('both', () => [1, 2]);
  expect(() => cache.clear(1)).toThrow(
    TypeError('BatchCache: the key must be given to delete, not to clear, got 1'),
  );
  expect([cache.size, cache.deleteQuery('both')]).toEqual([2, true]);
});

test.each([
  ['a wrong field', { keyOf: (row) => row.key }],
  ['a Map as the reply', { loadMany: (ids) => new Map(ids.map((id) => [id, { id }])) }],
])('%s fails the batch, and is not cached as absence', async (_, options) => {
  const { cache } = create(options);
  await expect(cache.get(1)).rejects.toEqual(
    TypeError('BatchCache: the result of keyOf must be a key, got undefined'),
  );
  expect(cache.size).toBe(0);
});
