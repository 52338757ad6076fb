import { promisify } from 'node:util';
import async from 'async';
import { BatchCache, Cache, memoize } from 'asynclets';
import DataLoader from 'dataloader';
import { LRUCache } from 'lru-cache';
import { range } from '../catalog.js';

const size = 10_000;
const common = { group: 'Caches', size, style: 'promise', input: () => range(size) };
const double = async (n) => n * 2;
const doubleAll = async (keys) => keys.map((n) => n * 2);
const getAll = (items, get) => Promise.all(items.map((n) => get(n)));

/** A `Map` of promises, which drops its oldest key beyond `max`. */
function memoizeByHand(fn, max) {
  const results = new Map();
  return (key) => {
    if (!results.has(key)) results.set(key, fn(key));
    if (results.size > max) results.delete(results.keys().next().value);
    return results.get(key);
  };
}

async function sumHundredKeys(items, get) {
  let sum = 0;
  for (const n of items) sum += await get(n % 100);
  return sum;
}

const hits = (name, limits) => ({
  ...common,
  name,
  expected: (items) => items.reduce((sum, n) => sum + (n % 100) * 2, 0),
  contenders: {
    asynclets(items) {
      const cache = new Cache({ ...limits, load: double });
      return sumHundredKeys(items, (n) => cache.get(n));
    },
    'lru-cache'(items) {
      const cache = new LRUCache({ ...limits, fetchMethod: double });
      return sumHundredKeys(items, (n) => cache.fetch(n));
    },
  },
  targets: [{ against: ['lru-cache'], most: 1 }],
});

const oneBatch = (name, keyOf) => ({
  ...common,
  name,
  expected: (items) => items.map((n) => n * 2),
  contenders: {
    asynclets(items) {
      const cache = new BatchCache({ loadMany: doubleAll, keyOf });
      return getAll(items, (n) => cache.get(n));
    },
    dataloader(items) {
      const loader = new DataLoader(doubleAll);
      return getAll(items, (n) => loader.load(n));
    },
  },
  targets: [{ against: ['dataloader'], most: 1.5 }],
});

export default [
  {
    ...common,
    name: 'memoize, 99% hits',
    expected: (items) => items.reduce((sum, n) => sum + (n % 100) * 2, 0),
    contenders: {
      asynclets: (items) => sumHundredKeys(items, memoize(double)),
      async: (items) => sumHundredKeys(items, promisify(async.memoize(double))),
      'by hand': (items) => sumHundredKeys(items, memoizeByHand(double, Infinity)),
    },
  },
  {
    ...common,
    name: 'Cache, all misses, max 5,000',
    expected: (items) => items.map((n) => n * 2),
    contenders: {
      asynclets(items) {
        const cache = new Cache({ max: size / 2, load: double });
        return getAll(items, (n) => cache.get(n));
      },
      'by hand': (items) => getAll(items, memoizeByHand(double, size / 2)),
    },
  },
  { ...hits('Cache, 99% hits, max 1,000', { max: 1000 }), shown: '`Cache`, a hit' },
  hits('Cache, 99% hits, max 1,000 and a ttl', { max: 1000, ttl: 60_000 }),
  { ...oneBatch('BatchCache, one batch', undefined), shown: '`BatchCache`, one cold batch' },
  oneBatch('BatchCache, one batch, with keyOf', (value) => value / 2),
];
