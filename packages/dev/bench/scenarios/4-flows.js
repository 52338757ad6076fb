import async from 'async';
import { auto, map, mapStream } from 'asynclets';
import pMap, { pMapIterable } from 'p-map';
import { range } from '../catalog.js';
import { later } from '../later.js';

const group = 'Streams and graphs';

const double = async (n) => n * 2;

async function collect(stream) {
  const results = [];
  for await (const result of stream) results.push(result);
  return results;
}

/** One item at a time, and no stream between the source and the consumer. */
async function streamByHand(source) {
  const results = [];
  for await (const item of source) results.push(await double(item));
  return results;
}

const sources = {
  'an array': (items) => items,
  *'a generator'(items) {
    for (const item of items) yield item;
  },
  async *'an async generator'(items) {
    for (const item of items) yield item;
  },
};

const streaming = Object.entries(sources).map(([kind, open]) => ({
  group,
  name: `mapStream over ${kind}, limit 16`,
  shown: kind === 'an async generator' && '`mapStream` over an async generator',
  size: 10_000,
  style: 'promise',
  input: () => range(10_000),
  expected: (items) => items.map((n) => n * 2),
  contenders: {
    asynclets: (items) => collect(mapStream(open(items), double, { limit: 16 })),
    'p-map': (items) => collect(pMapIterable(open(items), double, { concurrency: 16 })),
    'by hand': (items) => streamByHand(open(items)),
  },
  targets: [{ against: ['p-map'], most: 1 }],
}));

const generate = sources['an async generator'];

const mapping = {
  group,
  name: 'map over an async generator, limit 16',
  shown: '`map` over an async generator, limit 16',
  size: 10_000,
  style: 'promise',
  input: () => range(10_000),
  expected: (items) => items.map((n) => n * 2),
  contenders: {
    asynclets: (items) => map(generate(items), double, { limit: 16 }),
    async: (items) => async.mapLimit(generate(items), 16, double),
    'p-map': (items) => pMap(generate(items), double, { concurrency: 16 }),
  },
  targets: [{ against: ['async'], most: 1.7 }],
};

const WIDTH = 10;
const depthOf = (n) => Math.floor(n / WIDTH);

/** Layers of tasks. Each needs two of the layer before, and gives its own depth. */
function layers(size) {
  const entry = (n) => {
    if (n < WIDTH) return (done) => later(done, 0);
    const [left, right] = [n, n + 1].map((k) => `t${(depthOf(n) - 1) * WIDTH + (k % WIDTH)}`);
    return [left, right, (results, done) => later(done, results[left] + 1)];
  };
  return Object.fromEntries(range(size).map((n) => [`t${n}`, entry(n)]));
}

/** Plainly linear: one pass to count what each task needs, and one step for each edge. */
function autoByHand(graph, callback) {
  const results = {};
  const vertices = new Map(Object.keys(graph).map((name) => [name, { name, neededBy: [] }]));
  let left = vertices.size;
  const start = ({ name, task, neededBy }) =>
    task(results, (_, value) => {
      results[name] = value;
      for (const next of neededBy) if (--next.missing === 0) start(next);
      if (--left === 0) callback(null, results);
    });
  for (const vertex of vertices.values()) {
    const entry = graph[vertex.name];
    const needs = Array.isArray(entry) ? entry.slice(0, -1) : [];
    vertex.task = needs.length ? entry.at(-1) : (_, done) => entry(done);
    vertex.missing = needs.length;
    for (const need of needs) vertices.get(need).neededBy.push(vertex);
  }
  for (const vertex of vertices.values()) if (!vertex.missing) start(vertex);
}

const graphs = [100, 1_000, 10_000, 100_000].map((size) => {
  // async's time for each task grows with the graph: a larger one would take it minutes.
  const withAsync = size <= 1_000;
  return {
    group,
    name: 'auto, layers of 10 callback tasks',
    shown: size === 1_000 && '`auto`, a graph of 1,000 tasks',
    size,
    style: 'callback',
    input: () => layers(size),
    expected: () => Object.fromEntries(range(size).map((n) => [`t${n}`, depthOf(n)])),
    contenders: {
      asynclets: (graph, callback) => auto(graph, callback),
      ...(withAsync && { async: (graph, callback) => async.auto(graph, callback) }),
      'by hand': autoByHand,
    },
    targets: withAsync ? [{ against: ['async'], most: 1 }] : undefined,
  };
});

export default [mapping, ...streaming, ...graphs];
