// One small call of every function that takes options. The unit tests use it to check the options,
// and the end-to-end tests run it in other runtimes, so this file imports nothing.

const SERIES = ['signal', 'drain', 'onProgress'];
const PARALLEL = ['limit', 'concurrency', ...SERIES];
const RETRY = 'attempts delay factor maxDelay maxTime shouldRetry onRetry signal drain'.split(' ');
const QUEUE = ['limit', 'concurrency', 'capacity', 'rate', 'signal'];
const PUSH = ['priority', 'signal', 'drain'];
/** `down` accepts and ignores the last three, so that one object can serve both. */
const UP = ['limit', 'concurrency', 'onProgress', 'passContext', 'signal', 'rollback', 'downArgs'];
const RUN = ['signal', 'drain'];
const SLOT = [...RUN, 'weight'];
const REQUEST = 'method headers body json signal'.split(' ');
const READ = [...REQUEST, 'maxBytes', 'charset'];

const one = () => 1;
const fails = () => Promise.reject('the end');
const ended = (reason) => (reason === 'the end' ? 1 : Promise.reject(reason));

/** A parser of documents, for runtimes that have none. */
class DOMParser {
  parseFromString = () => ({
    documentElement: {},
    getElementsByTagName: () => [],
    getElementsByTagNameNS: () => [],
    querySelector: () => null,
  });
}

/** A valid value for each option. */
export const sampleOptions = () => ({
  ...{ limit: 2, concurrency: 2, capacity: 5, priority: 1, size: 1, wait: 0, weight: 1, buffer: 1 },
  ...{ attempts: 2, delay: 0, factor: 2, maxDelay: 1, maxTime: 1000, maxWait: 10, grace: 1 },
  ...{ ttl: 1000, max: 10, batchSize: 5, cacheErrors: true, rate: { count: 5, ms: 1 } },
  ...{ drain: true, ordered: true, descending: true, rollback: true, initial: 1, thisArg: {} },
  ...{
    onProgress: one,
    actualWeight: one,
    shouldRetry: one,
    onRetry: one,
    key: one,
    cacheKey: one,
    load: one,
    now: Date.now,
    downArgs: () => [],
    passContext: true,
    leading: true,
    trailing: true,
    overlap: false,
  },
  ...{ onBefore: one, onSuccess: one, onError: one, onSettled: one },
  ...{ loadMany: (keys) => keys, keyOf: (value) => value, signal: new AbortController().signal },
  ...{ method: 'POST', headers: {}, body: 'x', maxBytes: 100, charset: 'utf-8', DOMParser },
  ...{ as: 'text', init: {}, json: { id: 1 } },
});

/**
 * Entries for the functions in `names`, which all take `options`. `call` gets the function, the
 * options to pass and a URL that answers with `replyFor(name)`.
 */
const each = (names, options, call, traits) =>
  names.split(' ').map((name) => ({
    name,
    label: `${name}${traits?.method ?? ''}`,
    options,
    call: async (library, given, url) => call(library[name], given, url),
    ...traits,
  }));

/** `json` cannot be sent with the default method. */
const withMethod = (init) => (init?.json ? { method: 'POST', ...init } : init);

const onItems = (fn, options) => fn([1], one, options);
const onTasks = (fn, options) => fn([one], options);
/** Serves both styles of queue. */
const worker = (_item, done) => (typeof done === 'function' ? done(null, 1) : 1);
const timer = { needsTimer: true };
const http = { needsFetch: true };
const methods = { one: (done) => done(null, 1), echo: (item, done) => done(null, item) };

export const calls = [
  ...each(
    'map mapSettled forEach asyncEach filter reject some every flatMap groupBy',
    PARALLEL,
    onItems,
  ),
  ...each('find', [...PARALLEL, 'ordered'], onItems),
  ...each('sortBy', [...PARALLEL, 'descending'], onItems),
  ...each('mapStream', [...PARALLEL, 'ordered', 'buffer'], (fn, options) =>
    onItems(fn, options).next(),
  ),
  ...each('mapBatches', PARALLEL, (fn, options) => fn([1], 1, one, options)),
  ...each('times', PARALLEL, (fn, options) => fn(1, one, options)),
  ...each('reduce reduceRight', SERIES, (fn, options) => fn([1], one, 0, options)),

  ...each('allSettled race any', PARALLEL, onTasks),
  ...each('parallel runParallel', [...PARALLEL, 'thisArg'], onTasks),
  ...each('series runSeries', [...SERIES, 'thisArg'], onTasks),
  ...each('runParallel', [...PARALLEL, 'thisArg'], (fn, options) => fn.factory([one], options)(), {
    method: '.factory',
  }),
  ...each('arrayParallel', PARALLEL, (fn, options) => fn([one], null, options)),
  ...each('arraySeries', SERIES, (fn, options) => fn([one], null, options)),
  ...each('waterfall', [...SERIES, 'initial'], onTasks),
  ...each('saga', ['signal', 'onProgress'], onTasks),
  ...each('auto', PARALLEL, (fn, options) => fn({ one }, options)),
  ...each('fanOut', PARALLEL, (fn, options) => fn([one], options)()),
  ...each('namedTasks', SERIES, (fn, options) => fn(methods).series(['one'], options), {
    method: '.series',
  }),
  ...each('namedTasks', PARALLEL, (fn, options) => fn(methods).parallel(['one'], options), {
    method: '.parallel',
  }),
  ...each('namedTasks', PARALLEL, (fn, options) => fn(methods).map([1], 'echo', options), {
    method: '.map',
  }),
  ...each('up', UP, (fn, options) => fn([{ up: one }], options)()),
  ...each('down', UP, (fn, options) => fn([{ down: one }], options)()),

  ...each('whilst doWhilst', [...SERIES, 'initial'], (fn, options) =>
    fn(
      () => 0,
      () => 0,
      options,
    ),
  ),
  ...each('until doUntil', [...SERIES, 'initial'], (fn, options) => fn(one, one, options)),
  ...each('forever', [...SERIES, 'initial'], (fn, options) => fn(fails, options).catch(ended)),

  ...each('retry', RETRY, (fn, options) => fn(one, options)),
  ...each('withRetry', RETRY, (fn, options) => fn(one, options)()),
  ...each('timeout', [...RUN, 'grace'], (fn, options) => fn(one, 60_000, options)),
  ...each('withTimeout', ['grace', 'drain'], (fn, options) => fn(one, 60_000, options)()),
  ...each('sleep', ['signal'], (fn, options) => fn(0, options), timer),
  ...each('atLeast', RUN, (fn, options) => fn(one, 0, options), timer),
  ...each('observe', ['onBefore', 'onSuccess', 'onError', 'onSettled'], (fn, hooks) =>
    fn(one, hooks)(),
  ),

  ...each('keyedLimiter', SLOT, (fn, options) => fn(1)('key', one, options)),
  ...each('limiter', SLOT, (fn, options) => fn(1)(one, options)),
  ...each('rateLimiter', [...SLOT, 'actualWeight'], (fn, options) => fn(1, 1)(one, options)),
  ...each('withLimit', ['capacity'], (fn, options) => fn(one, 1, options)()),
  ...each('queue callbackQueue', QUEUE, (fn, options) => fn(worker, options).push(1)),
  ...each('queue callbackQueue', PUSH, (fn, options) => fn(worker).push(1, options), {
    method: '.push',
  }),
  ...each(
    'cargo callbackCargo',
    [...QUEUE, 'size', 'wait'],
    (fn, options) => fn(worker, options).push(1),
    timer,
  ),
  ...each('cargo callbackCargo', PUSH, (fn, options) => fn(worker, { size: 1 }).push(1, options), {
    method: '.push',
  }),

  ...each(
    'debounce',
    ['maxWait', 'leading', 'trailing', 'overlap'],
    (fn, options) => fn(one, 0, options)(),
    timer,
  ),
  ...each('memoize', ['key', 'ttl', 'max', 'cacheErrors', 'now'], (fn, options) =>
    fn(one, options)(),
  ),
  ...each('Cache', ['load', 'cacheKey', 'ttl', 'max', 'cacheErrors', 'now'], (Cache, options) =>
    new Cache(options).get(1, one),
  ),
  ...each(
    'BatchCache',
    ['loadMany', 'keyOf', 'cacheKey', 'batchSize', 'ttl', 'max', 'now'],
    (BatchCache, options) =>
      new BatchCache({ loadMany: (keys) => keys, keyOf: one, ...options }).get(1),
    timer,
  ),

  ...each(
    'request',
    REQUEST,
    (fn, init, url) => fn(url, withMethod(init)).then((reply) => reply.text()),
    http,
  ),
  ...each(
    'fetchJson fetchText fetchBoolean fetchNumber fetchInteger',
    READ,
    (fn, init, url) => fn(url, withMethod(init)),
    http,
  ),
  ...each(
    'fetchXml fetchHtml',
    [...READ, 'DOMParser'],
    (fn, init, url) => fn(url, { DOMParser, ...withMethod(init) }),
    http,
  ),
  ...each(
    'fetchAll fetchRace',
    [...PARALLEL, 'as', 'init'],
    (fn, options, url) => fn([url], options),
    http,
  ),
];

/** The calls that the mini entry can make too. */
export const miniCalls = calls.filter(({ label }) =>
  'map filter reject parallel series waterfall race any timeout retry limiter sleep'
    .split(' ')
    .includes(label),
);

/** A body that the fetch helper `name` accepts. */
export const replyFor = (name) => ({ fetchBoolean: 'true', fetchXml: '<a/>' })[name] ?? '1';

/** The exports that take no options, and `latest` and `scope`, which refuse an unknown one. */
export const withoutOptions = `asap batches callbackify compose deferred ensure HttpError pipe
  latest promisify ref scope tap thunk TimeoutError traced when`.split(/\s+/);
