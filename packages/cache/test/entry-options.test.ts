import { Cache } from '@asynclets/cache';
import {
  CacheModel,
  checkCachePrograms,
  countAlive,
  deepProxy,
  ENTRY_TTLS,
  flush,
  manualLoads,
  ticketOf,
} from '@asynclets/dev/testing';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const failure = new Error('failure');

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

test('behaves as its model with cacheKey and a ttl for each entry, behind a proxy', () => {
  vi.useRealTimers();
  return checkCachePrograms((limits) => {
    const ids = [0, 1, 2, 3, 4, 5];
    const loads = manualLoads();
    const { cache } = deepProxy({
      cache: new Cache({ ...limits, load: loads.load, cacheKey: ({ id }) => id }),
    });
    const model = new CacheModel(limits);
    const tickets = [];
    const expected = [];
    const get = (id) => {
      tickets.push(ticketOf(cache.get({ id })));
      expected.push(model.get(id, loads.onLoad));
    };
    const set = (id, value) => {
      cache.set({ id }, value, { ttl: ENTRY_TTLS[value] });
      model.set(id, { value }, ENTRY_TTLS[value]);
    };
    const remove = (id) => expect(cache.delete({ id })).toBe(model.delete(id));
    return {
      actions: [get, get, loads.finish, loads.finish, set, set, remove],
      finishAll: loads.finishAll,
      tickets,
      compare() {
        loads.compare();
        expect([tickets, cache.size]).toStrictEqual([expected, model.entries.length]);
        expect(ids.map((id) => [cache.has({ id }), cache.peek({ id })])).toEqual(
          ids.map((id) => [!!model.find(id), model.find(id)?.outcome.value]),
        );
      },
    };
  });
});

describe('lifetimes', () => {
  test('hundreds of entries each expire at their own time', () => {
    const cache = new Cache();
    const ttls = Array.from({ length: 300 }, (_, index) => ((index * 7919) % 307) + 1);
    for (const ttl of ttls) cache.set(ttl, 'value', { ttl });
    for (const ttl of ttls) if (ttl % 3 === 0) cache.delete(ttl);
    for (let now = 0; now <= 307; now++, vi.advanceTimersByTime(1)) {
      expect(cache.size).toBe(ttls.filter((ttl) => ttl % 3 && ttl > now).length);
    }
  });

  test('the timer frees a short-lived entry that was set after a long-lived one', async () => {
    const cache = new Cache({ ttl: 60_000 }).set('long', 1);
    const reference = new WeakRef({});
    cache.set('short', reference.deref(), { ttl: 10 });
    vi.advanceTimersByTime(1000);
    expect([await countAlive([reference]), vi.getTimerCount(), cache.size]).toEqual([0, 1, 1]);
  });

  test("set's ttl can be Infinity, and without one the cache's holds", () => {
    const cache = new Cache({ ttl: 10 }).set('a', 1, { ttl: Infinity }).set('b', 2, {});
    vi.advanceTimersByTime(10);
    expect([cache.has('a'), cache.has('b')]).toEqual([true, false]);
  });

  test.each([
    [
      () => {
        throw failure;
      },
      failure,
    ],
    [
      () => {},
      TypeError('Cache: the result of ttl must be a number of milliseconds, got undefined'),
    ],
    [
      () => Number.NaN,
      RangeError('Cache: the result of ttl must be a number of milliseconds, got NaN'),
    ],
  ])('a bad ttl function fails get and set, and changes nothing, case %#', async (ttl, reason) => {
    const cache = new Cache({ ttl, load: () => 1 }).set('kept', 1, { ttl: 10 });
    expect(await Promise.allSettled([cache.get('a'), cache.get('a')])).toEqual(
      Array(2).fill({ status: 'rejected', reason }),
    );
    expect(() => cache.set('kept', 2)).toThrow(reason);
    expect([cache.size, cache.peek('kept')]).toEqual([1, 1]);
  });

  test('without WeakRef, entries expire and there is no timer', () => {
    vi.stubGlobal('WeakRef', undefined);
    const cache = new Cache({ ttl: 10 }).set('a', 1);
    expect([cache.has('a'), vi.getTimerCount()]).toEqual([true, 0]);
    vi.advanceTimersByTime(10);
    expect(cache.size).toBe(0);
  });
});

test('the loader gets the key itself, not the result of cacheKey', async () => {
  const cache = new Cache({ cacheKey: String, load: (pair) => pair });
  const pair = [1, 2];
  await cache.get(pair);
  expect(await cache.get([1, 2])).toBe(pair);
});

test('every method works through a plain Proxy', async () => {
  const cache = new Proxy(new Cache({ ttl: 10, load: (key) => `${key}!` }), {});
  expect(cache.set('a', 1)).toBe(cache);
  cache.deleteExpired();
  expect([await cache.get('b'), cache.peek('a'), cache.delete('a')]).toEqual(['b!', 1, true]);
  cache.clear();
  expect([cache.has('b'), cache.size]).toEqual([false, 0]);
});

test.each([
  ['one microtask', () => undefined],
  ['a turn', flush],
])("a loader's error after %s names the first caller in its stack", async (_, pause) => {
  const cache = new Cache({
    async load() {
      await pause();
      throw new Error('late');
    },
  });
  async function waitingCaller() {
    await cache.get('a');
  }
  const [{ reason }] = await Promise.allSettled([waitingCaller(), cache.get('a')]);
  expect(reason.stack).toContain('waitingCaller');
});

test.each([
  [() => new Cache({ cacheKey: 'id' }), TypeError('Cache: cacheKey must be a function, got "id"')],
  [
    () => new Cache({ cacheKey: (key) => key.id }).has({}),
    TypeError('Cache: the result of cacheKey must be a key, got undefined'),
  ],
  [
    () => new Cache({ ttl: () => 1, cacheErrors: true }),
    TypeError('Cache: ttl must be a number when cacheErrors is set, got Function'),
  ],
  [
    () => new Cache().set('a', 1, 1000),
    TypeError('Cache.set: options must be an object such as { ttl: 60_000 }, got 1000'),
  ],
  [
    () => new Cache().set('a', 1, { ttl: -1 }),
    RangeError('Cache.set: ttl must be a number of milliseconds, 0 or more, got -1'),
  ],
])('refuses a bad argument, case %#', (act, error) => {
  expect(act).toThrow(error);
});

test('refuses unknown options only', () => {
  const known = { ttl: 1, max: 1, load: String, cacheKey: String, cacheErrors: true };
  expect(() => new Cache({ ...known, maxAge: 1 })).toThrow(
    'Cache: unknown option "maxAge". The options are load, ttl, max, cacheKey, cacheErrors, now.',
  );
  expect(() => new Cache(known).set('a', 1, { ttl: 1, expires: 1 })).toThrow(
    'Cache.set: unknown option "expires". The options are ttl.',
  );
});

test('the callers of one load go on in the order in which they asked', async () => {
  const cache = new Cache({ load: flush });
  const order = [];
  await Promise.all([1, 2, 3].map((caller) => cache.get('a').then(() => order.push(caller))));
  expect(order).toEqual([1, 2, 3]);
});
