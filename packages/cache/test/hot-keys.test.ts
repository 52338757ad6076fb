import { BatchCache } from '@asynclets/batch-cache';
import { Cache } from '@asynclets/cache';
import { countAlive } from '@asynclets/dev/testing';
import { memoize } from '@asynclets/memoize';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const SIZE = 1000;
const ROUNDS = 100;
const fail = () => Promise.reject(new Error('failure'));
const ignore = () => {};

beforeEach(() => void vi.useFakeTimers({ toFake: ['performance'] }));
afterEach(() => void vi.useRealTimers());

function fill(cache) {
  for (let key = 0; key < SIZE; key++) cache.set(key, key, { ttl: Infinity });
  return cache;
}

/** Runs `act`, and tells what it did to the maps that have at least half of `SIZE` keys. */
async function watchLargeMaps(act) {
  const { set, delete: remove } = Map.prototype;
  const seen = { sets: 0, deletes: 0, largest: 0 };
  Map.prototype.set = function (key, value) {
    if (this.size >= SIZE / 2) seen.sets++;
    seen.largest = Math.max(seen.largest, this.size);
    return set.call(this, key, value);
  };
  Map.prototype.delete = function (key) {
    if (this.size >= SIZE / 2) seen.deletes++;
    return remove.call(this, key);
  };
  try {
    await act();
  } finally {
    Object.assign(Map.prototype, { set, delete: remove });
  }
  return seen;
}

describe.each([
  ['a string', 'user:7'],
  ['an object', {}],
])('one key that is %s is not deleted from a large Map again and again', (_, key) => {
  async function expectFlat(round) {
    const { sets, deletes } = await watchLargeMaps(async () => {
      for (let count = 0; count < ROUNDS; count++) await round();
    });
    expect(deletes).toBeLessThanOrEqual(1);
    expect(sets).toBeLessThanOrEqual(2 * ROUNDS);
  }

  describe.each([
    ['Cache', (load, options) => new Cache({ load, ...options })],
    ['BatchCache', (load, options) => new BatchCache({ loadMany: () => [load()], ...options })],
  ])('%s', (_, create) => {
    test.each([
      ['set', {}, (cache) => cache.set(key, 1)],
      ['set, with limits', { ttl: 50, max: 2 * SIZE }, (cache) => cache.set(key, 1)],
      ['delete and set', {}, (cache) => [cache.delete(key), cache.set(key, 1)]],
      ['get and delete', {}, (cache) => cache.get(key).then(() => cache.delete(key))],
      ['expiry', { ttl: 5 }, (cache) => cache.get(key).then(() => vi.advanceTimersByTime(5))],
      ['a ttl of 0', { ttl: 0 }, (cache) => cache.get(key)],
    ])('%s', async (_, options, round) => {
      const cache = fill(create(() => 1, options));
      await expectFlat(() => round(cache));
    });

    test('loads that fail', async () => {
      const cache = fill(create(fail));
      await expectFlat(() => cache.get(key).catch(ignore));
    });
  });

  test('deleteQuery', async () => {
    const cache = new BatchCache({ loadMany: (keys) => keys });
    for (let query = 0; query < SIZE; query++) await cache.getByQuery(query, () => []);
    await expectFlat(() => cache.getByQuery(key, () => []).then(() => cache.deleteQuery(key)));
  });

  test('memoized.delete', async () => {
    const memoized = memoize(() => 1);
    fill(memoized.cache);
    await expectFlat(() => memoized(key).then(() => memoized.delete(key)));
  });
});

describe('a large cache', () => {
  test('holds at most twice as many keys as entries, at a flat cost', async () => {
    const cache = fill(new Cache({ max: SIZE }));
    const { largest, sets } = await watchLargeMaps(() => {
      for (let key = SIZE; key < 11 * SIZE; key++) cache.set(key, key);
    });
    // A new entry is added before the oldest one is evicted.
    expect(largest).toBeLessThanOrEqual(2 * (SIZE + 1));
    expect(sets).toBeLessThanOrEqual(3 * 10 * SIZE);
    expect([cache.size, cache.has(10 * SIZE - 1), cache.has(10 * SIZE)]).toEqual([
      SIZE,
      false,
      true,
    ]);
  });

  test('lets go of a deleted key that is an object, and of its value', async () => {
    const cache = fill(new Cache());
    const references = Array.from({ length: 20 }, () => {
      const [key, value] = [{}, {}];
      cache.set(key, 0).set(key, value).delete(key);
      return [new WeakRef(key), new WeakRef(value)];
    }).flat();
    expect([await countAlive(references), cache.size]).toEqual([0, SIZE]);
  });

  test('finds a key that came back, while it shrinks and after clear', async () => {
    const cache = fill(new Cache());
    const key = {};
    cache.set(key, 'old').set(key, 'new');
    for (let other = 0; other < SIZE; other++) {
      expect([cache.delete(other), cache.has(other), cache.peek(key)]).toEqual([
        true,
        false,
        'new',
      ]);
    }
    fill(cache).delete(key);
    cache.delete(0);
    const loading = cache.get(key, async () => 'stale');
    cache.clear();
    expect([await loading, cache.has(key), cache.size]).toEqual(['stale', false, 0]);
  });
});
