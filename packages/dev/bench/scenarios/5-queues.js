import { newQueue } from '@henrygd/queue';
import async from 'async';
import { callbackQueue, limiter, queue, withLimit } from 'asynclets';
import fastq from 'fastq';
import pLimit from 'p-limit';
import PQueue from 'p-queue';
import { range } from '../catalog.js';
import { later } from '../later.js';

const LIMIT = 8;
const double = async (n) => n * 2;
const doubleLater = (n, done) => later(done, n * 2);
const priorityOf = (n) => (n * 7919) % 1009;

const scenario = (name, size, style) => ({
  group: 'Queues and limiters',
  name,
  size,
  style,
  input: () => range(size),
  expected: (items) => items.map((n) => n * 2),
});

/** A contender that opens a new queue, adds every item to it and waits for every result. */
const withPromises = (open, add) => (items) => {
  const line = open();
  return Promise.all(items.map((n) => add(line, n)));
};

/** The same with callbacks. The items finish in order, so one callback serves them all. */
const withCallbacks = (open) => (items, callback) => {
  const line = open();
  const results = [];
  const collect = (error, result) => {
    if (error || results.push(result) === items.length) callback(error, results);
  };
  for (const n of items) line.push(n, collect);
};

const openOurs = () => queue(double, { limit: LIMIT });
const openPQueue = () => new PQueue({ concurrency: LIMIT });
const push = (line, n) => line.push(n);
const addTask = (line, n) => line.add(() => double(n));
const runTask = (run, n) => run(() => double(n));

const ours = withPromises(openOurs, push);
const henrygd = withPromises(() => newQueue(LIMIT), addTask);

const callbackScenario = (name, opener) => ({
  ...scenario(name, 10_000, 'callback'),
  contenders: {
    asynclets: withCallbacks(opener(() => callbackQueue(doubleLater, { limit: LIMIT }))),
    fastq: withCallbacks(opener(() => fastq(doubleLater, LIMIT))),
  },
  targets: [{ against: ['fastq'], most: 1.2 }],
});

export default [
  {
    ...scenario('promise queue, limit 8', 10_000, 'promise'),
    shown: 'Promise `queue`, limit 8',
    chart: true,
    contenders: {
      asynclets: ours,
      async: withPromises(
        () => async.queue(double, LIMIT),
        (line, n) => line.pushAsync(n),
      ),
      fastq: withPromises(() => fastq.promise(double, LIMIT), push),
      'p-queue': withPromises(openPQueue, addTask),
      '@henrygd/queue': henrygd,
    },
    targets: [{ against: ['async'], most: 1.1 }],
  },
  {
    ...scenario('limiter, limit 8', 10_000, 'promise'),
    shown: '`limiter`, limit 8',
    chart: true,
    contenders: {
      asynclets: withPromises(() => limiter(LIMIT), runTask),
      'p-limit': withPromises(() => pLimit(LIMIT), runTask),
      '@henrygd/queue': henrygd,
    },
    targets: [{ against: ['p-limit'], most: 0.5 }],
  },
  {
    ...scenario('withLimit, limit 8', 10_000, 'promise'),
    contenders: {
      asynclets: withPromises(
        () => withLimit(double, LIMIT),
        (limited, n) => limited(n),
      ),
      'p-limit': withPromises(
        () => pLimit(LIMIT),
        (run, n) => run(double, n),
      ),
    },
    targets: [{ against: ['p-limit'], most: 0.6 }],
  },
  callbackScenario('callback queue, limit 8', (open) => open),
  // fastq reuses its records, so it is at its best in a queue that has been used before.
  callbackScenario('callback queue that lives on, limit 8', (open) => {
    const line = open();
    return () => line;
  }),
  ...[100_000, 1_000_000].map((size) => ({
    ...scenario('backlog', size, 'promise'),
    contenders: { asynclets: ours, '@henrygd/queue': henrygd },
  })),
  ...[100_000, 1_000_000].map((size) => ({
    ...scenario('backlog with priorities', size, 'promise'),
    contenders: {
      asynclets: withPromises(openOurs, (line, n) => line.push(n, { priority: priorityOf(n) })),
    },
  })),
];
