import async from 'async';
import { filter, map, parallel } from 'asynclets';
import Bluebird from 'bluebird';
import pFilter from 'p-filter';
import pMap from 'p-map';
import { range } from '../catalog.js';

async function mapByHand(items, fn, limit) {
  if (limit === Infinity) return Promise.all(items.map(fn));
  const results = Array(items.length);
  let next = 0;
  const work = async () => {
    while (next < items.length) {
      const index = next++;
      results[index] = await fn(items[index]);
    }
  };
  await Promise.all(Array.from({ length: limit }, work));
  return results;
}

function collection(group, size, limit, { double, isEven }, { withAsync, isMain }) {
  const limited = limit < Infinity;
  const ours = limited ? { limit } : undefined;
  const theirs = limited ? { concurrency: limit } : undefined;
  const common = { group, size, style: 'promise', input: () => range(size) };
  const suffix = limited ? `limit ${limit}` : 'no limit';
  const target = limited ? { against: ['async'], most: 0.9 } : { against: ['bluebird'], most: 1 };
  const asyncMap = (items) =>
    limited ? async.mapLimit(items, limit, double) : async.map(items, double);
  const asyncFilter = (items) =>
    limited ? async.filterLimit(items, limit, isEven) : async.filter(items, isEven);
  return {
    map: {
      ...common,
      name: `map, ${suffix}`,
      shown: isMain && `Promise \`map\`, ${suffix}`,
      chart: isMain,
      expected: (items) => items.map((n) => n * 2),
      contenders: {
        asynclets: (items) => map(items, double, ours),
        'p-map': (items) => pMap(items, double, theirs),
        bluebird: (items) => Bluebird.map(items, double, theirs),
        ...(withAsync && { async: asyncMap }),
        'by hand': (items) => mapByHand(items, double, limit),
      },
      targets: isMain ? [target] : undefined,
    },
    filter: {
      ...common,
      name: `filter, ${suffix}`,
      expected: (items) => items.filter((n) => n % 2 === 0),
      contenders: {
        asynclets: (items) => filter(items, isEven, ours),
        'p-filter': (items) => pFilter(items, isEven, theirs),
        bluebird: (items) => Bluebird.filter(items, isEven, theirs),
        ...(withAsync && { async: asyncFilter }),
      },
    },
  };
}

const LATER = 'Promise tasks that finish later';
const later = { double: async (n) => n * 2, isEven: async (n) => n % 2 === 0 };
const atOnce = { double: (n) => n * 2 };

function finishingLater(size) {
  const isMain = size === 10_000;
  const both = [Infinity, 8].map((limit) =>
    collection(LATER, size, limit, later, { withAsync: true, isMain }),
  );
  return [
    ...both.map((scenarios) => scenarios.map),
    ...both.map((scenarios) => scenarios.filter),
    {
      group: LATER,
      name: 'parallel',
      shown: isMain && 'Promise `parallel`',
      size,
      style: 'promise',
      input: () => range(size).map((n) => async () => n),
      expected: () => range(size),
      contenders: {
        asynclets: (tasks) => parallel(tasks),
        'Promise.all': (tasks) => Promise.all(tasks.map((task) => task())),
      },
      targets: isMain ? [{ against: ['Promise.all'], most: 2.8 }] : undefined,
    },
  ];
}

const useSignal = async (n, signal) => (signal.aborted ? 0 : n * 2);
const { signal: shared } = new AbortController();

/** Each of our tasks has a signal of its own. With p-map, all of them share one. */
const readingSignals = {
  group: LATER,
  name: 'map, limit 8, tasks that read their signal',
  shown: 'Promise `map`, limit 8, tasks that read `signal`',
  size: 10_000,
  style: 'promise',
  input: () => range(10_000),
  expected: (items) => items.map((n) => n * 2),
  contenders: {
    asynclets: (items) => map(items, (n, _, { signal }) => useSignal(n, signal), { limit: 8 }),
    'p-map': (items) =>
      pMap(items, (n) => useSignal(n, shared), { concurrency: 8, signal: shared }),
  },
};

const [smallMap, ...otherSmall] = finishingLater(10);

export default [
  ...finishingLater(10_000),
  readingSignals,
  { ...smallMap, shown: 'Promise `map`, calls of only 10 tasks' },
  ...otherSmall,
  ...[10, 10_000].map(
    (size) => collection('Promise tasks that finish at once', size, 8, atOnce, {}).map,
  ),
  ...[8, Infinity].flatMap((limit) =>
    [100_000, 1_000_000].map(
      (size) => collection('Growth, promise tasks', size, limit, later, { withAsync: true }).map,
    ),
  ),
];
