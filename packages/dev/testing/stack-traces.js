// Calls in promise style whose errors must name the function that awaits them. This is plain
// JavaScript, so that the same cases run on the source and, in each version of Node, on the build.

const nextTurn = () => new Promise((resolve) => setTimeout(resolve));
const pass = async () => void (await nextTurn());
const never = () => new Promise(() => {});

async function fail() {
  await nextTurn();
  throw new Error('failure');
}

/** With a limit, the task that fails starts after the call has returned. */
const TASKS = [pass, pass, pass, fail];
const runItem = (task) => task();
const lastOutcome = (outcomes) => Promise.reject(outcomes.at(-1).reason);

async function* slowly(items) {
  for (const item of items) yield await nextTurn().then(() => item);
}

async function* failingAtThird() {
  yield* slowly([pass, pass]);
  await fail();
}

/** The same, with its first two items ready at once. */
async function* failingAfterTwo() {
  yield* [pass, pass];
  await nextTurn();
  await nextTurn();
  await fail();
}

async function* failingAtOnce() {
  yield* [pass, pass];
  throw new Error('failure');
}

/** `mapStream` over a source that fails at its third item, with tasks that end before that or after. */
function streamsThatFail({ mapStream }) {
  const read = (source, task, options) => async () => {
    for await (const _ of mapStream(source(), task, options));
  };
  const cases = [failingAtThird, failingAfterTwo].flatMap((source) => [
    [`mapStream over ${source.name}, one at a time`, read(source, runItem, { limit: 1 })],
    [`mapStream over ${source.name}, with quick tasks`, read(source, async () => {})],
    [`mapStream over ${source.name}, with slow tasks`, read(source, never)],
  ]);
  return {
    ...Object.fromEntries(cases),
    'mapStream over failingAtOnce': read(failingAtOnce, never),
  };
}

function withEachLimit(library) {
  const cases = {};
  for (const limit of [undefined, 1, 2]) {
    const options = { limit };
    const add = (name, call) => {
      cases[`${name}, limit ${limit}`] = call;
    };
    for (const name of [
      'map',
      'filter',
      'reject',
      'forEach',
      'flatMap',
      'find',
      'some',
      'sortBy',
      'groupBy',
    ]) {
      add(name, () => library[name](TASKS, runItem, options));
    }
    for (const name of ['parallel', 'runParallel']) add(name, () => library[name](TASKS, options));
    add('asyncEach', () => library.asyncEach(TASKS, runItem, options));
    add('arrayParallel', () => library.arrayParallel(TASKS, null, options));
    add('every', () => library.every(TASKS, (task) => task().then(() => true), options));
    add('times', () => library.times(4, (index) => TASKS[index](), options));
    add('map over an async source', () => library.map(slowly(TASKS), runItem, options));
    for (const source of [failingAtThird, failingAfterTwo, failingAtOnce]) {
      add(`map over ${source.name}`, () => library.map(source(), runItem, options));
      add(`batches over ${source.name}`, () =>
        library.forEach(library.batches(source(), 2), pass, options),
      );
    }
    add('map over promises', () => library.map([Promise.resolve(fail)], runItem, options));
    add('map with onProgress', () => library.map(TASKS, runItem, { limit, onProgress: pass }));
    add('mapBatches', () => library.mapBatches(TASKS, 1, ([task]) => task(), options));
    add('mapSettled', () => library.mapSettled(TASKS, runItem, options).then(lastOutcome));
    add('allSettled', () => library.allSettled(TASKS, options).then(lastOutcome));
    add('race', () => library.race([fail, never], options));
    add('any', () =>
      library.any([fail, fail], options).catch(({ errors }) => Promise.reject(errors[1])),
    );
    add('auto', () => library.auto({ a: pass, b: pass, c: ['a', 'b', fail] }, options));
    add('fanOut', () => library.fanOut(TASKS, options)());
    add('namedTasks', () => library.namedTasks({ pass, fail }).parallel(['pass', 'fail'], options));
    add('up', () => library.up([{ up: pass }, { rc: 1, up: fail }], options)());
    add('down', () => library.down([{ down: fail }, { rc: 1, down: pass }], options)());
    add('mapStream', async () => {
      for await (const _ of library.mapStream(TASKS, runItem, options));
    });
    add('queue', () => Promise.all(TASKS.map(unary(library.queue(runItem, options).push))));
  }
  return cases;
}

const unary = (fn) => (item) => fn(item);

/** The cases by name. Each gives a promise that rejects. */
export function stackTraceCases(library) {
  const { map, retry, timeout, withLimit, withRetry, withTimeout } = library;
  const { signal } = new AbortController();
  const twice = { attempts: 2, delay: 0 };
  return {
    ...withEachLimit(library),
    ...streamsThatFail(library),
    'a stage before forEach': () => library.forEach(library.mapStream(TASKS, runItem), pass),
    'a stage over an async source': () =>
      library.forEach(library.mapStream(slowly(TASKS), runItem), pass),
    'a stage before batches': () =>
      library.forEach(library.batches(library.mapStream(TASKS, runItem), 2), pass),
    'an unordered stage': () =>
      library.forEach(library.mapStream([fail, never], runItem, { ordered: false }), pass),
    'a source': () => map({ [Symbol.asyncIterator]: () => ({ next: fail }) }, pass),
    'a promise in place of a task': () => library.parallel([fail()]),
    onProgress: () => map([1], pass, { onProgress: fail }),
    "a loop's test": () => library.whilst(fail, pass),
    series: () => library.series(TASKS),
    runSeries: () => library.runSeries(TASKS),
    arraySeries: () => library.arraySeries(TASKS),
    waterfall: () => library.waterfall(TASKS),
    reduce: () => library.reduce(TASKS, (_, task) => task(), 0),
    reduceRight: () => library.reduceRight([fail, pass].values(), (_, task) => task(), 0),
    whilst: () =>
      library.whilst(
        () => true,
        (last) => (last ? fail() : pass().then(() => 1)),
      ),
    saga: () => library.saga([{ up: pass, down: pass }, fail]),
    "a saga's down": () =>
      library
        .saga([{ up: pass, down: fail }, fail])
        .catch(({ errors }) => Promise.reject(errors[1])),
    pipe: () => library.pipe(pass, library.tap(pass), library.when(fail))(),
    observe: () => library.observe(fail, {})(),
    retry: () => retry(fail, twice),
    'retry with a signal': () => retry(fail, { ...twice, signal }),
    timeout: () => timeout(fail, 60_000),
    atLeast: () => library.atLeast(fail, 0),
    limiter: () => Promise.all(TASKS.map(unary(library.limiter(1)))),
    rateLimiter: () => Promise.all(TASKS.map(unary(library.rateLimiter(2, 1)))),
    cargo: () => library.cargo(fail).push(1),
    'three wrappers': () =>
      map(TASKS, withLimit(withRetry(withTimeout(runItem, 60_000), twice), 1), { limit: 2 }),
    'nested calls': () => map([1], () => library.series([() => map(TASKS, runItem, { limit: 2 })])),
    'a TimeoutError': () => timeout(never, 1),
    'a TimeoutError after a grace': () => timeout(never, 1, { grace: 1 }),
    'a TimeoutError through wrappers': () => map([1], withRetry(withTimeout(never, 1), twice)),
  };
}

/** The same for the mini entries. */
export function miniStackTraceCases(mini) {
  const { map, retry, timeout } = mini;
  const { signal } = new AbortController();
  const twice = { attempts: 2, delay: 0 };
  const isMini = (name) => /^(map|filter|reject|parallel|race|any|map over promises), /.test(name);
  return {
    ...Object.fromEntries(Object.entries(withEachLimit(mini)).filter(([name]) => isMini(name))),
    series: () => mini.series(TASKS),
    waterfall: () => mini.waterfall(TASKS),
    retry: () => retry(fail, twice),
    'retry with a signal': () => retry(fail, { ...twice, signal }),
    timeout: () => timeout(fail, 60_000),
    limiter: () => Promise.all(TASKS.map(unary(mini.limiter(1)))),
    "a scope's body": () => mini.scope(fail),
    'a spawned task': () => mini.scope(({ spawn }) => void TASKS.map(spawn)),
    'a spawned task that is awaited': () => mini.scope(({ spawn }) => spawn(fail)),
    'a background task': () =>
      mini.scope(({ background, signal }) => {
        background(fail);
        return mini.sleep(60_000, { signal });
      }),
    'nested calls': () => map([1], () => retry(() => map(TASKS, runItem, { limit: 2 }), twice)),
    'a TimeoutError': () => timeout(never, 1),
  };
}

/** The stack of the error that `call` rejects with. It should name this function. */
export async function theCaller(call) {
  try {
    await call();
  } catch (error) {
    return error.stack;
  }
  return 'It did not fail.';
}
