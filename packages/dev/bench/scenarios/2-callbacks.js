import async from 'async';
import { map, parallel, series, waterfall } from 'asynclets';
import fastparallel from 'fastparallel';
import neo from 'neo-async';
import theirParallel from 'run-parallel';
import theirSeries from 'run-series';
import { range } from '../catalog.js';
import { later } from '../later.js';

/** No checks, no failures, no guard against a second `done` or a deep stack. */
function mapByHand(items, limit, fn, callback) {
  const results = Array(items.length);
  let next = 0;
  let left = items.length;
  const start = () => {
    const index = next++;
    fn(items[index], (_, value) => {
      results[index] = value;
      if (next < items.length) start();
      if (--left === 0) callback(null, results);
    });
  };
  while (next < Math.min(limit, items.length)) start();
}

/** Only what no engine of this contract can do without. It has no options, failures or signals. */
class BareRun {
  started = 0;
  running = 0;
  busy = false;

  constructor(tasks, limit, callback) {
    this.tasks = [...tasks];
    this.results = Array(tasks.length);
    this.limit = limit;
    this.callback = callback;
    for (const task of tasks) if (typeof task !== 'function') throw new TypeError('not a task');
  }

  start() {
    let index = this.started++;
    this.running++;
    this.tasks[index]((_, value) => {
      if (index < 0) return;
      this.results[index] = value;
      index = -1;
      this.running--;
      this.advance();
    });
  }

  advance() {
    if (this.busy) return;
    this.busy = true;
    while (this.running < this.limit && this.started < this.tasks.length) this.start();
    if (this.running) this.busy = false;
    else this.callback(null, this.results);
  }
}

const withBareGuards = (limit) => (tasks, callback) =>
  new BareRun(tasks, limit, callback).advance();

function scenarios(group, size, finish) {
  const isMain = finish === later && size === 10_000;
  const peers = ['neo-async', 'async', 'run-parallel', 'run-series', 'fastparallel'];
  const atMost = (most) => (isMain ? [{ against: peers, most }] : undefined);
  const common = { group, size, style: 'callback' };
  const tasks = {
    ...common,
    input: () => range(size).map((n) => (done) => finish(done, n)),
    expected: () => range(size),
  };
  const double = (n, done) => finish(done, n * 2);
  const options = { limit: 8 };
  const fast = fastparallel();
  const callTask = (task, done) => task(done);
  return [
    {
      ...common,
      name: 'map, limit 8',
      targets: atMost(1.35),
      shown: isMain && 'Callback `map`, limit 8',
      chart: isMain,
      input: () => range(size),
      expected: (items) => items.map((n) => n * 2),
      contenders: {
        asynclets: (items, callback) => map(items, double, options, callback),
        'neo-async': (items, callback) => neo.mapLimit(items, 8, double, callback),
        async: (items, callback) => async.mapLimit(items, 8, double, callback),
        'by hand': (items, callback) => mapByHand(items, 8, double, callback),
      },
    },
    {
      ...tasks,
      name: 'parallel',
      targets: atMost(1.4),
      shown: isMain && 'Callback `parallel`',
      chart: isMain,
      contenders: {
        asynclets: parallel,
        'neo-async': neo.parallel,
        async: async.parallel,
        'run-parallel': theirParallel,
        fastparallel: (list, callback) => fast(null, callTask, list, callback),
        'bare guards': withBareGuards(Infinity),
      },
    },
    {
      ...tasks,
      name: 'series',
      targets: atMost(1.6),
      shown: isMain && 'Callback `series`',
      contenders: {
        asynclets: series,
        'neo-async': neo.series,
        async: async.series,
        'run-series': theirSeries,
        'bare guards': withBareGuards(1),
      },
    },
    {
      ...common,
      name: 'waterfall',
      targets: atMost(1.5),
      input: () =>
        range(size).map((n) =>
          n ? (sum, done) => finish(done, sum + 1) : (done) => finish(done, 1),
        ),
      expected: () => size,
      contenders: { asynclets: waterfall, 'neo-async': neo.waterfall, async: async.waterfall },
    },
  ];
}

const LATER = 'Callback tasks that finish later';
const atOnce = (done, value) => done(null, value);

export default [
  ...scenarios(LATER, 10, later),
  ...scenarios(LATER, 10_000, later),
  ...[10, 10_000].flatMap((size) => scenarios('Callback tasks that finish at once', size, atOnce)),
  ...[100_000, 1_000_000].map((size) => scenarios('Growth, callback tasks', size, later)[0]),
];
