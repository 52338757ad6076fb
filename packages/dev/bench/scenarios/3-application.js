// Nearer to a real program: many combinators and task functions in one process, and real files.
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import async from 'async';
import { filter, map, parallel, series, waterfall } from 'asynclets';
import Bluebird from 'bluebird';
import neo from 'neo-async';
import pFilter from 'p-filter';
import pMap from 'p-map';
import { range } from '../catalog.js';
import { later } from '../later.js';

const GROUP = 'An application';
// From 1, as neo-async's `filterLimit` drops a falsy item even when it passes.
const ITEMS = range(100).map((n) => n + 1);
const KINDS = range(8);

/** Functions with code of their own, so that no call site in a library sees just one of them. */
const distinct = (source) =>
  KINDS.map((kind) => new Function('later', `return ${source(kind)}`)(later));

const adders = distinct((kind) => `async (n) => n + ${kind}`);
const tests = distinct((kind) => `async (n) => n % ${kind + 2} === 0`);

const promiseMix = (library) => async () => {
  const results = [];
  for (const kind of KINDS) {
    results.push(await library.mapLimit(ITEMS, adders[kind]));
    results.push(await library.map(ITEMS, adders[kind]));
    results.push(await library.filterLimit(ITEMS, tests[kind]));
  }
  return results;
};

const withConcurrency = (mapWith, filterWith) => ({
  map: (items, fn) => mapWith(items, fn),
  mapLimit: (items, fn) => mapWith(items, fn, { concurrency: 8 }),
  filterLimit: (items, fn) => filterWith(items, fn, { concurrency: 8 }),
});

const doneAdders = distinct((kind) => `(n, done) => later(done, n + ${kind})`);
const doneTests = distinct((kind) => `(n, done) => later(done, n % ${kind + 2} === 0)`);
const taskLists = distinct((kind) => `(n) => (done) => later(done, n + ${kind})`).map((make) =>
  ITEMS.map(make),
);
const stepLists = doneAdders.map((add) =>
  ITEMS.map((n) => (n > 1 ? add : (done) => later(done, 0))),
);

const callbackMix = (library) => (_, callback) => {
  const results = Array(KINDS.length * 5);
  let left = results.length;
  let started = 0;
  const collect = () => {
    const index = started++;
    return (error, result) => {
      results[index] = result;
      if (error || --left === 0) callback(error, results);
    };
  };
  for (const kind of KINDS) {
    library.mapLimit(ITEMS, 8, doneAdders[kind], collect());
    library.filterLimit(ITEMS, 8, doneTests[kind], collect());
    library.parallel(taskLists[kind], collect());
    library.series(taskLists[kind], collect());
    library.waterfall(stepLists[kind], collect());
  }
};

const added = (kind) => ITEMS.map((n) => n + kind);
const kept = (kind) => ITEMS.filter((n) => n % (kind + 2) === 0);

function makeFiles() {
  const folder = fs.mkdtempSync(join(tmpdir(), 'asynclets-bench-'));
  const files = range(500).map((n) => join(folder, `${n}.txt`));
  for (const [n, file] of files.entries()) fs.writeFileSync(file, `file ${n}\n`.repeat(100));
  return Object.assign(files, { folder });
}

const read = async (file) => fs.promises.readFile(file, 'utf8');

export default [
  {
    group: GROUP,
    name: 'promise map and filter, 16 task functions',
    size: KINDS.length * 3 * ITEMS.length,
    style: 'promise',
    input: () => undefined,
    expected: () => KINDS.flatMap((kind) => [added(kind), added(kind), kept(kind)]),
    contenders: {
      asynclets: promiseMix(withConcurrency(map, filter)),
      'p-map': promiseMix(withConcurrency(pMap, pFilter)),
      bluebird: promiseMix(withConcurrency(Bluebird.map, Bluebird.filter)),
      async: promiseMix({
        map: async.map,
        mapLimit: (items, fn) => async.mapLimit(items, 8, fn),
        filterLimit: (items, fn) => async.filterLimit(items, 8, fn),
      }),
    },
  },
  {
    group: GROUP,
    name: 'five callback combinators, 24 task functions',
    size: KINDS.length * 5 * ITEMS.length,
    style: 'callback',
    input: () => undefined,
    expected: () =>
      KINDS.flatMap((kind) => [added(kind), kept(kind), added(kind), added(kind), 99 * kind]),
    contenders: {
      asynclets: callbackMix({
        mapLimit: (items, limit, fn, callback) => map(items, fn, { limit }, callback),
        filterLimit: (items, limit, fn, callback) => filter(items, fn, { limit }, callback),
        parallel,
        series,
        waterfall,
      }),
      'neo-async': callbackMix(neo),
      async: callbackMix(async),
    },
  },
  {
    group: GROUP,
    name: 'reading files, limit 8',
    shown: 'Reading 500 real files, limit 8',
    size: 500,
    style: 'promise',
    input: makeFiles,
    cleanUp: ({ folder }) => fs.rmSync(folder, { recursive: true }),
    expected: (files) => files.map((file) => fs.readFileSync(file, 'utf8')),
    contenders: {
      asynclets: (files) => map(files, read, { limit: 8 }),
      'p-map': (files) => pMap(files, read, { concurrency: 8 }),
      bluebird: (files) => Bluebird.map(files, read, { concurrency: 8 }),
      async: (files) => async.mapLimit(files, 8, read),
    },
  },
];
