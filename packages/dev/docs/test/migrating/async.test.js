import async from 'async';
import async09 from 'async-0.9';
import * as asynclets from 'asynclets';
import * as mini from 'asynclets/mini';
import { expect, it } from 'vitest';
import { testGuide } from './guide.js';
import { after, calledBack, errorOf, printedBy } from './run.js';

const ours = { ...asynclets };
const { promisify, sleep } = ours;
const double = (n, done) => done(null, n * 2);
const isOdd = (n, done) => done(null, n % 2 === 1);
const pair = (done) => done(null, 'a', 'b');
const echoAfter = (ms, done) => setTimeout(done, ms, null, ms);

/** A task that fails with the number of its call, until call `succeedsAt`. */
function flaky(succeedsAt = Infinity) {
  let calls = 0;
  return (...args) => (++calls < succeedsAt ? args.at(-1)(calls) : args.at(-1)(null, calls));
}

const page = testGuide('migrating/async.md', ['async', 'async-0.9'], (section) => {
  section('Which import', async, ({ says }) => {
    says('only the drop-ins take callbacks', async () => {
      expect(await errorOf(() => mini.map([1], double, () => {}))).toBeInstanceOf(TypeError);
    });
    says('Given an array, `each` can be the mini `asyncEach`', async () => {
      for (const each of [async.each, mini.asyncEach]) {
        const start = Date.now();
        const failAfter = (ms, done) => setTimeout(done, ms, `failed at ${ms}`);
        expect(await calledBack((done) => each([20, 10], failAfter, done))).toEqual([
          'failed at 10',
        ]);
        expect(Date.now() - start).toBe(10);
      }
      expect(() => mini.asyncEach({ a: 1 }, double, () => {})).toThrow(TypeError);
    });
    says('`parallel` and `series` can be `runParallel` and `runSeries`', async () => {
      const tasks = [after(20, null, 'slow'), after(10, null, 'quick')];
      for (const [run, ms] of [
        [async.parallel, 20],
        [mini.runParallel, 20],
        [async.series, 30],
        [mini.runSeries, 30],
      ]) {
        const start = Date.now();
        expect(await calledBack((done) => run(tasks, done))).toEqual([null, ['slow', 'quick']]);
        expect(Date.now() - start).toBe(ms);
      }
    });
    says('These return no promise, and even an `async` task must call `done`', async () => {
      const finished = [];
      const task = async () => {};
      async.each([1], task, () => finished.push('each'));
      mini.asyncEach([1], task, () => finished.push('asyncEach'));
      mini.runParallel([task], () => finished.push('runParallel'));
      mini.runSeries([task], () => finished.push('runSeries'));
      await sleep(1000);
      expect(finished).toEqual(['each']);
      for (const result of [mini.asyncEach([], task), mini.runParallel([]), mini.runSeries([])]) {
        expect(result).toBeUndefined();
      }
    });
    says(
      '`asyncEach` succeeds with `(undefined, results)`, where `each` gives `(null)`',
      async () => {
        expect(await calledBack((done) => mini.asyncEach([1], double, done))).toEqual([
          undefined,
          [2],
        ]);
        expect(await calledBack((done) => async.each([1], double, done))).toEqual([null]);
      },
    );
  });

  section('Differences in every function', async, ({ says }) => {
    says('Write `await promisify(map)(items, fn)`', async () => {
      expect(await promisify(ours.map)([1, 2], double)).toEqual(await async.map([1, 2], double));
    });
    says('gives the result `[a, b]` | The result is `a`', async () => {
      for (const name of ['parallel', 'series']) {
        expect(await async[name]([pair])).toEqual([['a', 'b']]);
        expect(await promisify(ours[name])([pair])).toEqual(['a']);
      }
    });
    says('`done(false)` is a success', async () => {
      const calls = [];
      async.series([(done) => done(false)], () => calls.push('async'));
      ours.series([(done) => done(false)], (error) => calls.push(error));
      await sleep(1);
      expect(calls).toEqual([null]);
    });
    says('`null` is a `TypeError`', async () => {
      expect(await async.map(null, double)).toEqual([]);
      expect(await errorOf(() => ours.map(null, String))).toBeInstanceOf(TypeError);
    });
  });

  section('Collections', async, ({ example, says }) => {
    example(
      ['forEach(items, negate, { limit: 1 }', 'eachSeries(items, negate'],
      ['map(items, negate, { limit: 2 }', 'mapLimit(items, 2, negate'],
      ['find(items, isOdd, { ordered: false }', 'detect(items, isOdd'],
      ['flatMap', 'concat'],
      ["append, '#'", "'#', append"],
    );
    it.each([
      ['forEach', 'each'],
      ['select', 'filter'],
      ['find', 'detect'],
      ['any', 'some'],
      ['all', 'every'],
      ['flatMap', 'concat'],
      ['inject', 'reduce'],
      ['foldl', 'reduce'],
      ['foldr', 'reduceRight'],
      ['forEachOf', 'eachOf'],
      ['during', 'whilst'],
      ['doDuring', 'doWhilst'],
      ['wrapSync', 'asyncify'],
    ])('%s is another name for %s', (alias, name) => {
      expect(async[alias]).toBe(async[name]);
    });
    says('Given an object, these return an object', async () => {
      const object = { a: 1, b: 2 };
      for (const name of ['map', 'filter', 'reject']) {
        const call = promisify(ours[name]);
        expect(await call(object, isOdd)).not.toBeInstanceOf(Array);
        expect(await call(Object.values(object), isOdd)).toEqual(await async[name](object, isOdd));
      }
    });
    says('It gives the first match in input order', async () => {
      const find = promisify(ours.find);
      expect(await find([20, 10], echoAfter)).toBe(20);
      expect(await find([20, 10], echoAfter, { ordered: false })).toBe(10);
      expect(await async.detect([20, 10], echoAfter)).toBe(10);
    });
    says('`done()` with no value adds `undefined`, where async adds nothing', async () => {
      expect(await promisify(ours.flatMap)([1], (_, done) => done())).toEqual([undefined]);
      expect(await async.concat([1], (_, done) => done())).toEqual([]);
    });
    says('`groupBy` and `reduce` do not take a plain object', async () => {
      for (const name of ['find', 'some', 'every', 'sortBy', 'flatMap', 'groupBy', 'reduce']) {
        const error = await errorOf(() => ours[name]({ a: 1 }, String, undefined));
        expect(error.message).toContain(`${name}: items must be`);
      }
    });
  });

  section('Keys and groups', async, ({ example }) => {
    example(
      ['map(stock, (value, key) => promisify(label)(value, key))', 'mapValues(stock, label)'],
      [/forEach\(\s+Object.entries\(stock\),\s+.*label.*/g, 'eachOf(stock, label,'],
      [/forEach\(\s+Object.entries\(stock\),\s+.*invert.*/g, 'transform(stock, invert,'],
      ['() => console.log(names)', '(_, names) => console.log(names)'],
      ['Object.fromEntries(groups)', 'groups'],
    );
  });

  section('Control flow', async, ({ example, row, says }) => {
    example(
      ['parallel({ one, two }, { limit: 2 }', 'parallelLimit({ one, two }, 2'],
      ['any([broken, two], { limit: 1 }', 'tryEach([broken, two]'],
      ['allSettled([broken, two]', 'parallel(reflectAll([broken, two])'],
      ['({ status }) => status', "({ error }) => (error ? 'rejected' : 'fulfilled')"],
      ['[addTen, addTen], { initial: 1 }', '[constant(1), addTen, addTen]'],
      ['auto({', 'autoInject({'],
      ['({ one }, done', '(one, done'],
    );
    row(
      'reflect(task)',
      (make) =>
        Promise.all([after(1, null, 7), after(1, 'no')].map((task) => calledBack(make({ task })))),
      [
        [null, { value: 7 }],
        [null, { error: 'no' }],
      ],
    );
    row('constant(value)', (make) => calledBack(make({ value: 7 })), [null, 7]);
    row(
      'auto(graph, n)',
      async (make) => {
        const start = Date.now();
        const step = async () => sleep(10).then(() => Date.now() - start);
        return make({ graph: { a: step, b: step, c: step }, n: 2 });
      },
      { a: 10, b: 10, c: 20 },
    );
    says('`mapSettled(items, fn)`', async () => {
      const check = (n, done) => (n ? done(null, n) : done('zero'));
      expect(await async.map([1, 0], async.reflect(check))).toEqual([
        { value: 1 },
        { error: 'zero' },
      ]);
      expect(await promisify(ours.mapSettled)([1, 0], check)).toEqual([
        { status: 'fulfilled', value: 1 },
        { status: 'rejected', reason: 'zero' },
      ]);
    });
    says('An empty list of tasks is a `RangeError`', async () => {
      expect(await async.race([])).toBeUndefined();
      expect(await errorOf(() => ours.race([]))).toBeInstanceOf(RangeError);
    });
    says('The one that async reports is `error.errors.at(-1)`', async () => {
      const tasks = [after(1, 'first'), after(1, 'last')];
      const error = await errorOf(() => promisify(ours.any)(tasks, { limit: 1 }));
      expect(error).toBeInstanceOf(AggregateError);
      expect(error.errors.at(-1)).toBe(await errorOf(() => async.tryEach(tasks)));
    });
  });

  section('retry and timeout', async, ({ example, row, says }) => {
    example(
      ['attempts: 3, delay: () => 5, shouldRetry', 'times: 3, interval: 5, errorFilter'],
      ['promisify(retry)(flaky, options)', 'retry(options, flaky)'],
      [/callbackify\(withRetry.*/g, 'retryable(3, flaky);'],
      ['promisify(auto)', 'auto'],
      [/callbackify\(withTimeout.*/g, 'timeout(silent, 5);'],
      ["name === 'TimeoutError'", "code === 'ETIMEDOUT'"],
    );
    row(
      'retryable(3, task)',
      async (make, side) => {
        const { auto } = side === 'ours' ? ours : async;
        const graph = { a: make({ task: flaky(3) }), b: ['a', make({ task: flaky(4) })] };
        const [error, { a }] = await calledBack((done) => auto(graph, done));
        return { error, a };
      },
      { error: 3, a: 3 },
    );
    row(
      'timeout(task, ms)',
      async (make) => {
        const [late] = await calledBack(make({ task: after(20, null, 7), ms: 10 }));
        return [late instanceof Error, await calledBack(make({ task: after(5, null, 7), ms: 10 }))];
      },
      [true, [null, 7]],
    );
    says('Both try 5 times by default. async does not wait between attempts', async () => {
      const start = Date.now();
      expect(await errorOf(() => async.retry(flaky()))).toBe(5);
      expect(Date.now() - start).toBeLessThan(5);
      expect(await errorOf(() => promisify(ours.retry)(flaky()))).toBe(5);
      expect(Date.now() - start).toBeGreaterThanOrEqual(750);
    });
    says('The old name is a `TypeError`', async () => {
      expect(await errorOf(() => ours.retry(String, { times: 3 }))).toBeInstanceOf(TypeError);
    });
    says("The error's `name` is `'TimeoutError'`, and it has no `code`", async () => {
      const error = await errorOf(() => ours.withTimeout(promisify(after(20)), 10)());
      expect([error.name, error.code]).toEqual(['TimeoutError', undefined]);
    });
  });

  section('Loops', async, ({ example }) => {
    example(
      ['() => promisify(isSmall)()', 'isSmall'],
      ['() => count === 4', '(done) => done(null, count === 4)'],
      ['() => count < 6', '(_, done) => done(null, count < 6)'],
      ['(last: number) => promisify(isEven)(last)', 'isEven'],
      [/promisify\((\w+)\)/g, '$1'],
    );
  });

  section('Composition', async, ({ example, row }) => {
    example(
      ['pipe(', 'seq('],
      ['promisify(addFee)', 'addFee'],
      ['fanOut([triple, negate], { limit: 1 })(4)', 'applyEachSeries([triple, negate], 4)()'],
    );
    const finishingOrder = async (make) => {
      const order = [];
      const fns = [20, 10].map((ms) => async (n) => {
        await sleep(ms);
        order.push(ms);
        return n + ms;
      });
      return { results: await make({ fns, value: 1 }), order };
    };
    row('applyEach(fns, value)()', finishingOrder, { results: [21, 11], order: [10, 20] });
    row('applyEachSeries(fns, value)()', finishingOrder, { results: [21, 11], order: [20, 10] });
  });

  section('Queues', async, ({ example, row, says }) => {
    example(
      ['callbackQueue(send, { limit: 1 })', 'priorityQueue(send, 1)'],
      [/\{ priority: (\d) \}/g, '$1'],
      ['remove((to)', 'remove(({ data: to })'],
      ['mail.waiting, mail.running', 'mail.length(), mail.running()'],
      ['idle()', 'drain()'],
    );

    /** Gives a queue of each library, with what it has been seen to do. */
    function both() {
      const [theirs, mine] = [async.queue(echoAfter), ours.callbackQueue(echoAfter)];
      const seen = { theirs: [], ours: [] };
      theirs.drain(() => seen.theirs.push('drain'));
      mine.on('drain', () => seen.ours.push('drain'));
      const push = (ms) => {
        theirs.push(ms, (error) => seen.theirs.push(error?.name ?? ms));
        mine.push(ms, (error) => seen.ours.push(error?.name ?? ms));
      };
      return { theirs, mine, seen, push };
    }
    row(
      'cargo(worker, size)',
      async (make) => {
        const batches = [];
        const q = make({ worker: (batch, done) => echoAfter(batches.push(batch), done), size: 2 });
        for (const n of [1, 2, 3]) q.push(n);
        await sleep(10);
        return batches;
      },
      [[1, 2], [3]],
    );
    row(
      'cargoQueue(worker, n, size)',
      async (make) => {
        const batches = [];
        const worker = (batch, done) => setTimeout(done, 100, null, batches.push(batch));
        const q = make({ worker, n: 2, size: 2 });
        for (const n of [1, 2, 3, 4, 5]) q.push(n);
        await sleep(10);
        return [...batches];
      },
      [
        [1, 2],
        [3, 4],
      ],
    );
    row(
      '[...q]',
      (make, side) => {
        const q = (side === 'ours' ? ours.callbackQueue : async.queue)(echoAfter);
        q.pause();
        q.push(1);
        q.unshift(2);
        return make({ q });
      },
      [2, 1],
    );
    says('an item starts during `push`, where async waits for the next tick', () => {
      const { theirs, mine, push } = both();
      push(1);
      expect([theirs.running(), mine.running]).toEqual([0, 1]);
    });
    says('An array is one item', () => {
      const { theirs, mine } = both();
      for (const q of [theirs, mine]) {
        q.pause();
        q.push([1, 2]);
      }
      expect([theirs.length(), mine.waiting]).toEqual([2, 1]);
    });
    says(
      "`drain` does not fire when you have pushed nothing, as it does after async's",
      async () => {
        const { theirs, seen } = both();
        theirs.push([]);
        await sleep(1);
        expect(seen).toEqual({ theirs: ['drain'], ours: [] });
      },
    );
    says(
      'The removed items fail with an `AbortError`, where async never calls them back',
      async () => {
        const { theirs, mine, seen, push } = both();
        for (const ms of [1, 2]) push(ms);
        theirs.remove(({ data }) => data === 2);
        mine.remove((ms) => ms === 2);
        await sleep(10);
        expect(seen).toEqual({ theirs: [1, 'drain'], ours: ['AbortError', 1, 'drain'] });
      },
    );
    says('The waiting items fail with an `AbortError`, and `drain` still fires', async () => {
      const { theirs, mine, seen, push } = both();
      for (const ms of [5, 6]) push(ms);
      await sleep(1);
      theirs.kill();
      mine.clear();
      await sleep(10);
      expect(seen).toEqual({ theirs: [5], ours: ['AbortError', 5, 'drain'] });
    });
  });

  section('Utilities', async, ({ example, row, says }) => {
    example(
      ['promisify(load), { key: (id) => String(id) }', 'load, (id) => String(id)'],
      ['callbackify(memoized)', 'memoized'],
      [/await promisify\(loadOnce\).*/g, 'log(loadOnce, 7);'],
      ['console.log(await memoized.original(7))', 'await null; log(unmemoize(memoized), 7)'],
      [/(\w+)\.bind\(null,/g, 'apply($1,'],
      ['asap', 'nextTick'],
    );
    says('async compares only the first', async () => {
      const add = (a, b, done) => done(null, a + b);
      const twice = async (fn) => [await fn(1, 2), await fn(1, 3)];
      const key = (first) => String(first);
      expect(await twice(promisify(async.memoize(add)))).toEqual([3, 3]);
      expect(await twice(ours.memoize(promisify(add), { key }))).toEqual([3, 3]);
      expect(await twice(ours.memoize(promisify(add)))).toEqual([3, 4]);
    });
    const check = (n, done) => (n ? done(null, n) : done('zero'));
    for (const call of ['log(fn, a)', 'dir(fn, a)']) {
      row(
        call,
        (make) =>
          printedBy(() => Promise.all([make({ fn: check, a: 1 }), make({ fn: check, a: 0 })])),
        ['1', 'zero'],
      );
    }
    row('asyncify', (make) => calledBack((done) => make()((n) => n * 2)(2, done)), [null, 4]);
  });

  section('async 0.9', async09, ({ example, says }) => {
    example(
      ['errorFirst(isOdd), (_, odd)', 'isOdd, (odd)'],
      [/callbackify\(withRetry.*/g, 'retry(3, getPrice);'],
      ['resultsFirst(total)', 'total'],
    );
    says('Without it, `true` is taken for an error', async () => {
      const [error] = await calledBack((done) =>
        ours.filter([1], (_, answer) => answer(true), done),
      );
      expect(error).toBe(true);
    });
    says('If the task reads `results`, wrap it in `resultsFirst` first', async () => {
      const double = () => {
        const attempt = flaky(3);
        return (done, results) => attempt((error) => done(error, results.a * 2));
      };
      const resultsFirst = (task) => (results, done) => task(done, results);
      const retried = ours.withRetry(promisify(resultsFirst(double())), { attempts: 3, delay: 0 });
      for (const [auto, task] of [
        [async09.auto, async09.retry(3, double())],
        [ours.auto, ours.callbackify(retried)],
      ]) {
        expect(await promisify(auto)({ a: (done) => done(null, 4), b: ['a', task] })).toEqual({
          a: 4,
          b: 8,
        });
      }
    });
    says('`flatMap` joins them in input order', async () => {
      expect(await promisify(async09.concat)([20, 10], echoAfter)).toEqual([10, 20]);
      expect(await promisify(ours.flatMap)([20, 10], echoAfter)).toEqual([20, 10]);
    });
  });
});

it.each([
  ['3', async],
  ['0.9', async09],
])('names every function of async %s', (_version, library) => {
  const names = Object.keys(library).map((name) => name.replace(/(?<=.)(Series|Limit)$/, ''));
  const missing = names.filter((name) => !new RegExp(`[\`(]${name}[\`(]`).test(page));
  expect(missing.filter((name) => name !== 'default')).toEqual([]);
});
