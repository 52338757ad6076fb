import assert from 'node:assert/strict';
import async from 'async';
import { map, race } from 'asynclets';
import pMap from 'p-map';
import { range } from '../catalog.js';
import { heapHeldBy } from '../heap.js';

const common = { group: 'Memory held', measures: 'memory' };

const mapping = (mapLimit) => (items) =>
  heapHeldBy(async (sample) => {
    const results = await mapLimit(items, async (n) => {
      if ((n + 1) % (items.length / 10) === 0) sample();
      return n;
    });
    assert.equal(results.at(-1), items.at(-1));
  });

const losers = {
  promise: new Promise(() => {}),
  'subclass of Promise': new (class extends Promise {})(() => {}),
};

const racing = (raceWith, never) => (size) =>
  heapHeldBy(async (sample) => {
    for (let n = 0; n < size; n++) {
      const winner = await raceWith([Promise.resolve(Array(100).fill(n)), never]);
      assert.equal(winner[0], n);
    }
    sample();
  });

export default [
  ...[100_000, 1_000_000].map((size) => ({
    ...common,
    name: 'map, limit 8 (snapshot and results: 16 bytes for each task)',
    shown: size === 1_000_000 && 'Memory of `map` over a million items, limit 8',
    size,
    input: () => range(size),
    contenders: {
      asynclets: mapping((items, fn) => map(items, fn, { limit: 8 })),
      'p-map': mapping((items, fn) => pMap(items, fn, { concurrency: 8 })),
      async: mapping((items, fn) => async.mapLimit(items, 8, fn)),
    },
  })),
  ...Object.entries(losers).map(([kind, never]) => ({
    ...common,
    name: `races against one ${kind} that never settles`,
    shown: kind === 'promise' && 'Memory after 100,000 races against one pending promise',
    size: 100_000,
    input: () => 100_000,
    contenders: {
      asynclets: racing(race, never),
      'Promise.race': racing((list) => Promise.race(list), never),
    },
  })),
];
