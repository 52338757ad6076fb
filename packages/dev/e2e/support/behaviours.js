// What the built packages must do in any runtime. This file runs in browsers too, so it imports
// nothing. Each behaviour gets the library, with the mini entry as its `mini`, and the origin of the server in server.js.

function same(actual, expected) {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (got !== wanted) throw new Error(`expected ${wanted}, got ${got}`);
}

const failureOf = (promise) =>
  promise.then(
    (value) => Promise.reject(new Error(`expected a failure, got ${value}`)),
    (error) => error,
  );

const calledBack = (call) => new Promise((resolve) => call((...args) => resolve(args)));
const never = () => new Promise(() => {});
const fail = () => Promise.reject(new Error('failed'));
const double = async (n) => n * 2;
const isOdd = async (n) => n % 2 === 1;
const gives = (value) => (done) => setTimeout(done, 0, null, value);

/** A task that never ends, and keeps its signal. */
function hanging() {
  const task = ({ signal }) => {
    task.signal = signal;
    return never();
  };
  return task;
}

/** The URL of a reply whose body has a byte for each character of `bytes`. */
function reply(origin, bytes, type = 'text/plain', status = 200) {
  const hex = [...bytes].map((byte) => byte.charCodeAt(0).toString(16).padStart(2, '0')).join('');
  return `${origin}/reply?${new URLSearchParams({ hex, type, status })}`;
}

export const behaviours = {
  async 'the eight work in promise style'(a) {
    same(await a.map({ x: 1, y: Promise.resolve(2) }, double), { x: 2, y: 4 });
    same(await a.filter(new Set([1, 2, 3]), isOdd), [1, 3]);
    same(await a.waterfall([double, double], { initial: 1 }), 4);
    same(await a.race({ slow: never, fast: async () => 1 }), { fast: 1 });
    same(await a.runParallel([gives(1), async () => 2, ({ signal }) => signal.aborted, 4]), [
      1,
      2,
      false,
      4,
    ]);
    same(await a.arraySeries([gives(1), () => 2]), [1, 2]);
    same(await a.arrayParallel([gives(1), () => 2]), [1, 2]);
    same(await a.asyncEach([1, 2], double), [2, 4]);
  },

  async 'the eight work in callback style'(a) {
    const pass = (n, done) => gives(n)(done);
    const tasks = [gives(0), gives(1)];
    same(await calledBack((end) => a.map([0, 1], pass, { limit: 1 }, end)), [null, [0, 1]]);
    same(await calledBack((end) => a.filter([0, 1], pass, end)), [null, [1]]);
    same(await calledBack((end) => a.asyncEach([0, 1], pass, end)), [undefined, [0, 1]]);
    same(
      await calledBack((end) =>
        a.waterfall([(done) => done(null, 1, 2), (x, y, done) => done(null, x + y)], end),
      ),
      [null, 3],
    );
    same(await calledBack((end) => a.race([(_done) => {}, gives(1)], end)), [null, 1]);
    for (const run of [a.arraySeries, a.arrayParallel, a.runParallel, a.runSeries]) {
      same((await calledBack((end) => run(tasks, end)))[1], [0, 1]);
    }
  },

  async 'the mini entry works in both styles'({ mini }) {
    same(await mini.map(new Set([1, Promise.resolve(2)]), double, { limit: 1 }), [2, 4]);
    same([await mini.filter([1, 2], isOdd), await mini.reject([1, 2], isOdd)], [[1], [2]]);
    same([await mini.parallel([() => 1, 2]), await mini.series([() => 1])], [[1, 2], [1]]);
    same(await mini.waterfall([() => 1, double]), 2);
    same([await mini.race([never, () => 1]), await mini.any([fail, async () => 2])], [1, 2]);
    same(await mini.retry(({ attempt }) => (attempt < 3 ? fail() : attempt), { delay: 0 }), 3);
    const run = mini.limiter(1);
    same(await Promise.all([run(() => double(1)), run(() => 3)]), [2, 3]);
    for (const dropIn of [mini.arraySeries, mini.arrayParallel, mini.runParallel, mini.runSeries]) {
      same((await calledBack((end) => dropIn([gives(0), gives(1)], end)))[1], [0, 1]);
    }
    same(await calledBack((end) => mini.asyncEach([1], (n, done) => gives(n)(done), end)), [
      undefined,
      [1],
    ]);
  },

  async 'the mini entry has what a page needs'({ mini }) {
    same(await mini.map([1, 2], double, { concurrency: 1 }), [2, 4]);
    same(
      await mini.timeout(
        mini.sleep(1).then(() => 1),
        60_000,
      ),
      1,
    );
    const controller = new AbortController();
    const nap = failureOf(mini.sleep(60_000, { signal: controller.signal }));
    controller.abort('stop');
    same(await nap, 'stop');
    const save = mini.debounce(double, 1, { maxWait: 5, overlap: false });
    same(await Promise.all([save(1), save(2), save.pending]), [4, 4, true]);
    const search = mini.latest(double, { delay: 1 });
    same(await Promise.all([search(1), search(2), search.pending]), [4, 4, true]);
  },

  async 'an abort reaches through mini calls, and a saga waits for them'({ mini, saga }) {
    const task = hanging();
    const error = await failureOf(mini.timeout((context) => mini.parallel([task], context), 1));
    same([error.name, task.signal.reason === error], ['TimeoutError', true]);

    const controller = new AbortController();
    const undone = [];
    const up = (context) => mini.map([1], (n) => calledBack(gives(n)), context);
    const steps = [{ up, down: (made) => undone.push(made) }];
    const failure = failureOf(saga(steps, { signal: controller.signal }));
    controller.abort('stop');
    same([await failure, undone], ['stop', [[[null, 1]]]]);
  },

  async 'a scope ends its background task, and waits for its tasks after a failure'({
    mini,
    scope,
  }) {
    const events = [];
    const slow = (name) => async (context) => {
      await failureOf(mini.sleep(60_000, context));
      await mini.sleep(1);
      events.push(name);
    };
    const result = await scope(({ spawn, background }) => {
      background(slow('background'));
      return spawn(() => double(1));
    });
    events.push(result);
    const error = await failureOf(mini.scope(({ spawn }) => void [slow('task'), fail].map(spawn)));
    same([...events, error.message], ['background', 2, 'task', 'failed']);
  },

  async 'a timeout with a grace gives a late result'(a) {
    const task = (context) => a.sleep(60_000, context).catch((error) => error.name);
    same(await a.timeout(task, 1, { grace: Infinity }), 'TimeoutError');
  },

  async 'a limit holds, and progress is told'(a) {
    const counts = [];
    let running = 0;
    let most = 0;
    const task = async () => {
      most = Math.max(most, ++running);
      await a.sleep(0);
      running--;
    };
    await a.times(5, task, { limit: 2, onProgress: ({ completed }) => counts.push(completed) });
    same([most, counts], [2, [1, 2, 3, 4, 5]]);
  },

  async 'a failure or an abort reaches the running tasks'(a) {
    const sibling = hanging();
    const error = await failureOf(a.runParallel([sibling, fail]));
    same(sibling.signal.reason === error, true);

    const controller = new AbortController();
    const tasks = [hanging(), hanging()];
    const calls = tasks.map((task) => failureOf(a.race([task], { signal: controller.signal })));
    controller.abort('stop');
    same(
      [await Promise.all(calls), tasks.map(({ signal }) => signal.reason)],
      [
        ['stop', 'stop'],
        ['stop', 'stop'],
      ],
    );
  },

  async 'the stack stays flat'(a) {
    const steps = Array(200_000).fill((n, done) => done(null, n + 1));
    same(await calledBack((end) => a.waterfall(steps, { initial: 0 }, end)), [null, 200_000]);
  },

  async 'a silent web stream is cancelled'(a) {
    let cancelled = false;
    const stream = new ReadableStream({
      start: (controller) => controller.enqueue(1),
      cancel: () => {
        cancelled = true;
      },
    });
    same((await failureOf(a.forEach(stream, fail))).message, 'failed');
    same([cancelled, stream.locked], [true, false]);
  },

  async 'a bad argument is named'(a) {
    const error = await failureOf(a.map([], double, { limit: 0 }));
    same(`${error}`, 'RangeError: map: limit must be a positive integer or Infinity, got 0');
  },

  async collections(a) {
    same(await a.reduceRight(['a', 'b'], async (text, letter) => text + letter, ''), 'ba');
    same([await a.find([2, 3, 5], isOdd), await a.every([2, 3], isOdd)], [3, false]);
    same(await a.flatMap([1, 2], async (n) => [n, n]), [1, 1, 2, 2]);
    same(await a.sortBy([1, 3, 2], double, { descending: true }), [3, 2, 1]);
    same(await a.mapBatches([1, 2, 3], 2, async (batch) => batch.length), [2, 1]);
    same(
      (await a.allSettled([fail, 1])).map(({ status }) => status),
      ['rejected', 'fulfilled'],
    );
    const streamed = [];
    for await (const value of a.mapStream([1, 2, 3], double, { limit: 2 })) streamed.push(value);
    same(streamed, [2, 4, 6]);
  },

  async flows(a) {
    same(await a.auto({ b: ['a', (results) => double(results.a)], a: () => 1 }), { b: 2, a: 1 });
    same(await a.whilst((n) => n < 5, double, { initial: 1 }), 8);
    same(await a.namedTasks({ one: gives(1) }).series(['one']), [1]);
    const seen = [];
    await a.observe(a.pipe(double, double), { onSuccess: (value) => seen.push(value) })(1);
    same(seen, [4]);
  },

  async 'a loop that never waits lets a timer end it'(a) {
    const controller = new AbortController();
    setTimeout(() => controller.abort('time'));
    same(await failureOf(a.forever(() => {}, { signal: controller.signal })), 'time');
  },

  async 'timeouts and retries'(a) {
    const task = hanging();
    same([(await failureOf(a.timeout(task, 1))).name, task.signal.aborted], ['TimeoutError', true]);
    same(await a.retry(({ attempt }) => (attempt < 3 ? fail() : attempt), { delay: 0 }), 3);
    same(
      await a.race([
        ({ signal }) => a.sleep(2 ** 32, { signal }),
        () => a.atLeast(() => 'short', 5),
      ]),
      'short',
    );
    same(await calledBack((end) => a.asap(end, 1)), [1]);
    same(await a.promisify(a.callbackify(double))(2), 4);
  },

  async 'a wait never ends early'(a) {
    for (const ms of [1, 1, 1, 2.5, 2.5, 16.7]) {
      const start = performance.now();
      await a.atLeast(() => {}, ms);
      same(Math.min(performance.now() - start, ms), ms);
    }
  },

  async 'queues and limiters'(a) {
    const order = [];
    const jobs = a.queue(async (item) => order.push(item));
    jobs.pause();
    jobs.push('late', { priority: 1 });
    jobs.push('early');
    jobs.resume();
    await jobs.idle();
    same(order, ['early', 'late']);
    same(await calledBack((end) => a.callbackQueue((n, done) => done(null, n)).push(1, end)), [
      null,
      1,
    ]);

    const loads = [];
    const cargo = a.cargo(async (items) => loads.push(items), { size: 2 });
    await Promise.all([1, 2, 3].map((n) => cargo.push(n)));
    same(loads, [[1, 2], [3]]);

    const gate = a.deferred();
    const run = a.limiter(1);
    const both = Promise.all([run(() => gate), run(() => 2)]);
    same([run.running, run.waiting], [1, 1]);
    gate.resolve(1);
    same(await both, [1, 2]);
    const paced = a.rateLimiter(1, 1);
    same(await Promise.all([paced(() => 1), paced(() => 2)]), [1, 2]);
  },

  async caches(a) {
    let calls = 0;
    same(
      await a.map(
        [7, 7],
        a.memoize(async () => ++calls, { ttl: 60_000 }),
      ),
      [1, 1],
    );
    same(await new a.Cache({ load: double, max: 1 }).get(2), 4);
    const asked = [];
    const loadMany = (keys) => asked.push(keys) && keys;
    const cache = new a.BatchCache({ loadMany, keyOf: (value) => value });
    same([await Promise.all([cache.get(1), cache.get(2)]), asked], [[1, 2], [[1, 2]]]);
  },

  async 'what came up goes down'(a) {
    const undone = [];
    const step = (name, rc) => ({ rc, up: () => name, down: () => undone.push(name) });
    await failureOf(a.saga([step('a'), step('b'), fail]));
    await failureOf(a.up([step('c', 0), step('d', 1), { rc: 2, up: fail }])());
    same(undone, ['b', 'a', 'd', 'c']);
  },

  async 'replies are decoded'(a, origin) {
    same(await a.fetchJson(reply(origin, '\xef\xbb\xbf{"a":1}')), { a: 1 });
    same(await a.fetchText(reply(origin, 'h\0i\0', 'text/plain; charset=utf-16le')), 'hi');
    same(/charset/.test((await failureOf(a.fetchText(reply(origin, 'caf\xe9')))).message), true);
    same(await a.fetchText(reply(origin, '\x80\xe9', 'text/plain; charset=windows-1252')), '€é');
    same(await a.fetchAll([reply(origin, ' 1.5\r\n')], { as: 'number' }), [1.5]);
    same(await a.fetchBoolean(reply(origin, 'True')), true);
    same((await failureOf(a.fetchInteger(reply(origin, '1,5')))).name, 'SyntaxError');
  },

  async 'requests are encoded, refused and raced'(a, origin) {
    const body = { q: 'a&b c' };
    same((await a.fetchJson(`${origin}/echo?x=1`, { body })).search, '?x=1&q=a%26b%20c');
    same((await a.fetchJson(`${origin}/echo`, { method: 'POST', body })).body, 'q=a%26b+c');
    const error = await failureOf(a.request(reply(origin, 'why', 'text/plain', 500)));
    same([error.name, error.status, await error.response.text()], ['HttpError', 500, 'why']);
    same(
      await a.fetchRace([`${origin}/stall`, reply(origin, 'won')], { as: 'text', drain: true }),
      'won',
    );
  },

  async 'a request times out'(a, origin) {
    same((await failureOf(a.fetchText(`${origin}/stall`, { timeout: 1 }))).name, 'TimeoutError');
  },

  async 'a blob has the type that fetch gives it'(a, origin) {
    // Some versions of Bun lose the type only if the reply names none.
    for (const type of ['image/png', 'text/plain; charset=koi8-r', '']) {
      const url = reply(origin, 'ok', type);
      const expected = (await (await fetch(url)).blob()).type;
      const response = await a.request(url, { signal: new AbortController().signal });
      const [whole] = await a.fetchAll([url]);
      const error = await failureOf(a.request(reply(origin, 'ok', type, 500)));
      for (const each of [response.clone(), response, whole, error.response]) {
        const blob = await each.blob();
        same([blob.type, await blob.text()], [expected, 'ok']);
      }
    }
  },

  async 'each attempt of a retry sends the body of a Request'(a, origin) {
    const request = new Request(`${origin}/echo`, { method: 'POST', body: 'row' });
    const sent = [];
    const post = async (context) => {
      sent.push((await a.fetchJson(request, context)).body);
      if (context.attempt < 3) await fail();
    };
    await a.retry(post, { delay: 0 });
    same(sent, ['row', 'row', 'row']);
  },
};

export const browserBehaviours = {
  async fetchXml(a, origin) {
    const xml = '<?xml version="1.0" encoding="windows-1252"?><price>\x805</price>';
    same(
      (await a.fetchXml(reply(origin, xml, 'application/xml; charset=windows-1252')))
        .documentElement.textContent,
      '€5',
    );
    same((await failureOf(a.fetchXml(reply(origin, '<a><b></a>')))).name, 'SyntaxError');
  },

  async fetchHtml(a, origin) {
    const html = '<meta charset=koi8-r><title>\xc4\xc1</title>';
    same((await a.fetchHtml(reply(origin, html, 'text/html'), { charset: 'koi8-r' })).title, 'да');
  },
};

/** Runs a suite, and gives each behaviour's name with 'passed' or its failure. */
export async function check(suite, library, origin) {
  const results = {};
  for (const [name, behaviour] of Object.entries(suite)) {
    results[name] = await behaviour(library, origin).then(() => 'passed', String);
  }
  return results;
}

/** What `check` gives when all is well. */
export const allPassed = (...suites) =>
  Object.fromEntries(suites.flatMap(Object.keys).map((name) => [name, 'passed']));
