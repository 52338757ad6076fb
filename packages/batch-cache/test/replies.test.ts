import { runInNewContext } from 'node:vm';
import { BatchCache } from '@asynclets/batch-cache';
import {
  CacheModel,
  checkCachePrograms,
  deepProxy,
  ENTRY_TTLS,
  flush,
  manualTask,
  ticketOf,
} from '@asynclets/dev/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';

const failure = new Error('failure');
const keyOf = ({ id }) => id;
const outcomesOf = async (cache, ...keys) => {
  const tickets = keys.map((key) => ticketOf(cache.get(key)));
  await flush();
  return tickets.map(({ outcome }) => outcome);
};

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe('a reply by position', () => {
  test('an Error fails its key alone, and is not kept', async () => {
    const foreign = runInNewContext('new Error("foreign")');
    const cache = new BatchCache({ loadMany: () => [0, failure, null, foreign] });
    expect(await outcomesOf(cache, 'a', 'b', 'c', 'd')).toStrictEqual([
      { value: 0 },
      { error: failure },
      { value: undefined },
      { error: foreign },
    ]);
    expect([...'abcd'].filter((key) => cache.has(key))).toEqual(['a', 'c']);
  });

  test('a promise in it is awaited', async () => {
    const cache = new BatchCache({ loadMany: () => [Promise.resolve(1), Promise.reject(failure)] });
    expect(await outcomesOf(cache, 'a', 'b')).toEqual([{ value: 1 }, { error: failure }]);
    expect([cache.peek('a'), cache.size]).toEqual([1, 1]);
  });

  test.each([
    [[1], 'the length of the result of loadMany must be 2, one for each key, got 1'],
    [[1, 2, 3], 'the length of the result of loadMany must be 2, one for each key, got 3'],
    [
      new Map(Object.entries({ a: 1, b: 2 })),
      'the result of loadMany must be a list in the order of the keys, got Map',
    ],
  ])('one that does not fit fails the batch, case %#', async (reply, message) => {
    const cache = new BatchCache({ loadMany: () => reply });
    const error = TypeError(`BatchCache: ${message}`);
    expect([await outcomesOf(cache, 'a', 'b'), cache.size]).toEqual([[{ error }, { error }], 0]);
  });

  test('getByQuery works, and getValuesByQuery asks for keyOf', async () => {
    const cache = new BatchCache({ loadMany: (ids) => ids.map((id) => id * 2) });
    expect(await cache.getByQuery('q', () => [1, 2])).toEqual([2, 4]);
    await expect(cache.getValuesByQuery('q', () => [])).rejects.toEqual(
      TypeError('BatchCache: keyOf must be a function for getValuesByQuery, got undefined'),
    );
  });

  test('with keyOf, an Error is a value like any other', async () => {
    const cache = new BatchCache({ loadMany: () => [failure], keyOf: ({ message }) => message });
    expect(await cache.get('failure')).toBe(failure);
  });

  test('behaves as its model with cacheKey and a ttl for each entry, behind a proxy', () =>
    checkCachePrograms(({ ttl, max }) => {
      const batches = [];
      const loadMany = (keys) => new Promise((resolve) => batches.push({ keys, resolve }));
      const { cache } = deepProxy({
        cache: new BatchCache({ ttl, max, loadMany, cacheKey: keyOf }),
      });
      const model = new CacheModel({ ttl, max });
      const modelBatches = [];
      const tickets = [];
      const expected = [];
      let count = 0;
      const get = (...ids) => {
        const missed = [];
        for (const id of ids) {
          tickets.push(ticketOf(cache.get({ id })));
          expected.push(model.get(id, (finish) => missed.push({ id, finish })));
        }
        if (missed.length) modelBatches.push(missed);
      };
      const finish = (index, failing) => {
        if (!batches.length) return;
        const at = index % batches.length;
        const reply = modelBatches.splice(at, 1)[0].map(({ id, finish }) => {
          const value = id === failing ? failure : count++;
          finish(id === failing ? { error: value } : { value });
          return value;
        });
        batches.splice(at, 1)[0].resolve(reply);
      };
      const set = (id, value) => {
        cache.set({ id }, value, { ttl: ENTRY_TTLS[value] });
        model.set(id, { value }, ENTRY_TTLS[value]);
      };
      const remove = (id) => expect(cache.delete({ id })).toBe(model.delete(id));
      return {
        actions: [get, get, finish, finish, set, remove],
        finishAll() {
          while (batches.length) finish(0, 0);
        },
        tickets,
        compare() {
          expect(batches.map(({ keys }) => keys.map(keyOf))).toEqual(
            modelBatches.map((batch) => batch.map(keyOf)),
          );
          expect([tickets, cache.size]).toStrictEqual([expected, model.entries.length]);
        },
      };
    }));
});

describe('keys that are objects', () => {
  const loadMany = (pairs) => pairs.map(([x, y]) => ({ x, y })).reverse();
  const pairOf = ({ x, y }) => [x, y];

  test('cacheKey matches them, in a batch and from a query', async () => {
    const spy = vi.fn(loadMany);
    const cache = new BatchCache({ loadMany: spy, keyOf: pairOf, cacheKey: String });
    await cache.getValuesByQuery('q', () => [{ x: 5, y: 6 }]);
    const pairs = ['12', '34', '12', '56'].map((digits) => [...digits].map(Number));
    expect((await cache.getMany(pairs)).map(pairOf)).toEqual(pairs);
    expect(spy.mock.calls).toEqual([[pairs.slice(0, 2)]]);
  });

  test.each([
    [undefined, 'keyOf must be one of the keys, unless cacheKey compares them'],
    [(pair) => [...pair], 'cacheKey must be a primitive, or the same object each time'],
  ])('one that matches no key is an error, case %#', async (cacheKey, message) => {
    const cache = new BatchCache({ loadMany, keyOf: pairOf, cacheKey });
    await expect(cache.get([1, 2])).rejects.toEqual(
      TypeError(`BatchCache: the result of ${message}, got Array`),
    );
    expect(cache.size).toBe(0);
  });

  test('the same object needs no cacheKey, even when it is of an earlier batch', async () => {
    const rows = [{ id: {} }, { id: {} }];
    const cache = new BatchCache({ loadMany: () => rows, keyOf });
    cache.set(rows[0].id, rows[0]);
    expect(await cache.get(rows[1].id)).toBe(rows[1]);
  });
});

test('a ttl function gets undefined for a key with no value, and for a query', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  const ttl = (row) => row?.life ?? 5;
  const cache = new BatchCache({ loadMany: () => [{ id: 1, life: 10 }], keyOf, ttl });
  await cache.getByQuery('q', () => [1, 2]);
  vi.advanceTimersByTime(4);
  expect([cache.size, (await cache.getByQuery('q', () => [])).length]).toEqual([2, 1]);
  vi.advanceTimersByTime(1);
  expect([cache.has(1), cache.has(2), cache.deleteQuery('q')]).toEqual([true, false, false]);
  vi.advanceTimersByTime(5);
  expect(cache.size).toBe(0);
});

describe('an older load never replaces a newer value', () => {
  const starters = {
    get: (cache, task) => {
      cache.next = task;
      return cache.get(1);
    },
    query: (cache, task) => cache.getValuesByQuery({}, task.run),
  };
  function create(options = {}) {
    const cache = new BatchCache({ loadMany: () => cache.next.run(), keyOf, ...options });
    return cache;
  }
  const row = (age) => ({ id: 1, age });

  test.each([
    ['query', 'get', 'older'],
    ['query', 'get', 'newer'],
    ['query', 'query', 'older'],
    ['query', 'query', 'newer'],
    ['get', 'query', 'older'],
    ['get', 'query', 'newer'],
  ])('a %s and then a %s, when the %s ends first', async (first, second, quicker) => {
    const cache = create();
    const tasks = { older: manualTask(), newer: manualTask() };
    starters[first](cache, tasks.older);
    await flush();
    starters[second](cache, tasks.newer);
    await flush();
    for (const age of new Set([quicker, 'older', 'newer'])) await tasks[age].succeed([row(age)]);
    expect(cache.peek(1)).toEqual(row('newer'));
  });

  test('a key that waits for its batch is newer than a query that ends meanwhile', async () => {
    const cache = create({ loadMany: () => [row('newer')] });
    await Promise.all([cache.get(1), cache.getValuesByQuery('q', () => [row('older')])]);
    expect(cache.peek(1)).toEqual(row('newer'));
  });

  test.each([
    ['its other values are stored', Infinity, [row('newer'), { id: 2 }]],
    ['it does not come back once the newer is evicted', 1, [undefined, undefined]],
  ])('after a slow query, %s', async (_, max, left) => {
    const cache = create({ max, loadMany: () => [row('newer')] });
    const task = manualTask();
    starters.query(cache, task);
    await cache.getMany([1, 3]);
    await task.succeed([row('older'), { id: 2 }]);
    expect([cache.peek(1), cache.peek(2)]).toEqual(left);
  });
});

test.each([
  ['get', (cache) => cache.get(1)],
  ['getMany', (cache) => cache.getMany([1, 2])],
  ['getByQuery', (cache) => cache.getByQuery('q', () => [1])],
  ['getValuesByQuery', (cache, load) => cache.getValuesByQuery('q', load)],
])("a loader's error names the caller of %s in its stack", async (_, ask) => {
  async function loadMany() {
    await flush();
    throw new Error('late');
  }
  async function waitingCaller() {
    await ask(new BatchCache({ loadMany, keyOf }), loadMany);
  }
  expect(await waitingCaller().catch(({ stack }) => stack)).toContain('waitingCaller');
});

test('queries work through a plain Proxy', async () => {
  const cache = new Proxy(new BatchCache({ loadMany: () => [{ id: 1 }], keyOf }), {});
  expect(await cache.getByQuery('a', () => [1])).toEqual([{ id: 1 }]);
  expect(await cache.getValuesByQuery('b', () => [{ id: 2 }])).toEqual([{ id: 2 }]);
  cache.deleteExpired();
  expect([cache.peek(2), cache.deleteQuery('a')]).toEqual([{ id: 2 }, true]);
  cache.clear();
  expect(cache.has(1)).toBe(false);
});

test('knows all its options', () => {
  const known = { loadMany: () => [], keyOf, cacheKey: String, batchSize: 1, ttl: 0, max: 1 };
  new BatchCache(known).set(1, 1, { ttl: 0 });
  expect(() => new BatchCache({ ...known, cacheKeyFn: String })).toThrow('option "cacheKeyFn"');
});

test.each([
  ['1', 1, 'the string "1", but keyOf gave the number 1'],
  [1, '1', 'the number 1, but keyOf gave the string "1"'],
  [1, 1n, 'the number 1, but keyOf gave the bigint 1'],
])('the key %o is not cached as missing if keyOf gives %o', async (asked, id, message) => {
  const cache = new BatchCache({ loadMany: () => [{ id: 2 }, { id }], keyOf });
  const [found, mistyped, missing] = await Promise.allSettled(
    [2, asked, 3].map((key) => cache.get(key)),
  );
  expect([found.value, missing, cache.has(asked)]).toEqual([
    { id: 2 },
    { status: 'fulfilled' },
    false,
  ]);
  expect(mistyped.reason).toBeInstanceOf(TypeError);
  expect(mistyped.reason.message).toContain(message);
});
