import async from 'async';
import { limiter, map, retry, runParallel, runSeries } from 'asynclets/mini';
import pLimit from 'p-limit';
import pMap from 'p-map';
import pRetry from 'p-retry';
import theirParallel from 'run-parallel';
import theirSeries from 'run-series';
import { range } from '../catalog.js';
import { later } from '../later.js';

const size = 10_000;
const double = async (n) => n * 2;

const doubling = {
  style: 'promise',
  input: () => range(size),
  expected: (items) => items.map((n) => n * 2),
};
const callbacks = {
  style: 'callback',
  input: () => range(size).map((n) => (done) => later(done, n)),
  expected: () => range(size),
};

/** The target is our time over that of the first peer. */
const row = (title, work, contenders, most) => ({
  group: 'Mini',
  name: title.replaceAll('`', ''),
  shown: `Mini ${title}`,
  size,
  ...work,
  contenders,
  targets: [{ against: [Object.keys(contenders)[1]], most }],
});

const limiting = (create) => (items) => {
  const run = create(8);
  return Promise.all(items.map((n) => run(() => double(n))));
};

const retrying = (retryWith) => async (items) => {
  const results = [];
  for (const n of items) results.push(await retryWith(() => double(n)));
  return results;
};

export default [
  row(
    '`map`, limit 8',
    doubling,
    {
      asynclets: (items) => map(items, double, { limit: 8 }),
      async: (items) => async.mapLimit(items, 8, double),
      'p-map': (items) => pMap(items, double, { concurrency: 8 }),
    },
    1.1,
  ),
  row(
    '`map`, no limit',
    doubling,
    { asynclets: (items) => map(items, double), 'p-map': (items) => pMap(items, double) },
    0.8,
  ),
  row('`runParallel`', callbacks, { asynclets: runParallel, 'run-parallel': theirParallel }, 1.3),
  row('`runSeries`', callbacks, { asynclets: runSeries, 'run-series': theirSeries }, 1.8),
  row(
    '`limiter`, limit 8',
    doubling,
    { asynclets: limiting(limiter), 'p-limit': limiting(pLimit) },
    1,
  ),
  row(
    '`retry` of a task that succeeds',
    doubling,
    { asynclets: retrying(retry), 'p-retry': retrying(pRetry) },
    1.05,
  ),
];
