import * as ours from 'asynclets';
import * as mini from 'asynclets/mini';
import DataLoader from 'dataloader';
import fastq from 'fastq';
import lodashDebounce from 'lodash.debounce';
import pDebounce from 'p-debounce';
import pFilter, { pFilterIterable } from 'p-filter';
import pLimit, { limitFunction } from 'p-limit';
import pMap, * as pMapExports from 'p-map';
import PQueue from 'p-queue';
import pRetry, { makeRetriable } from 'p-retry';
import pTimeout from 'p-timeout';
import RSVP from 'rsvp';
import { expect, onTestFinished, vi } from 'vitest';
import { testGuide } from './guide.js';
import { errorOf, evaluate } from './run.js';

const { sleep } = ours;
const echoAfter = (ms, done) => setTimeout(done, ms, null, ms);
const packages =
  'p-map p-filter p-limit p-queue p-retry p-timeout p-debounce lodash.debounce fastq dataloader rsvp'.split(
    ' ',
  );

async function collect(iterable) {
  const values = [];
  for await (const value of iterable) values.push(value);
  return values;
}

testGuide('migrating/promises.md', packages, (section) => {
  section('p-map and p-filter', { ...pMapExports, pMap, pFilter }, ({ example, says }) => {
    const { pMapIterable, pMapSettledKeyed, pMapStop } = pMapExports;
    example(
      ['map([1,', 'pMap([1,'],
      ['await map({ a: 1 }, double)', '{ ...(await pMapKeyed({ a: 1 }, double)) }'],
      ['filter(', 'pFilter('],
      ['flatMap(', 'pMap('],
      ['[] : [n * 2]', 'pMapSkip : n * 2'],
      ['mapSettled(', 'pMapSettled('],
      ['mapStream(', 'pMapIterable('],
      ['limit: 2', 'concurrency: 2'],
    );
    const check = async (n) => n || Promise.reject(new Error('zero'));
    says('Given a synchronous iterable, `map` and `filter` run on `asynclets/mini`', async () => {
      const items = new Set([1, Promise.resolve(2), 3]);
      const isOdd = async (n) => n % 2 === 1;
      const options = { concurrency: 2, signal: new AbortController().signal };
      expect(await mini.map(items, isOdd, options)).toEqual(await pMap(items, isOdd, options));
      expect(await mini.filter(items, isOdd, options)).toEqual(
        await pFilter(items, isOdd, options),
      );
    });
    says('Given an object, these return an object', async () => {
      const object = { a: 1, b: 0 };
      expect(await ours.mapSettled(object, check)).toEqual(await pMapSettledKeyed(object, check));
    });
    says('It gives every outcome, and throws no `AggregateError`', async () => {
      const { errors } = await errorOf(() => pMap([0, 1], check, { stopOnError: false }));
      expect(await ours.mapSettled([0, 1], check)).toEqual([
        { status: 'rejected', reason: errors[0] },
        { status: 'fulfilled', value: 1 },
      ]);
    });
    says('`preserveOrder` is `ordered`', async () => {
      const wait = (ms) => sleep(ms).then(() => ms);
      expect(await collect(pMapIterable([20, 10], wait, { preserveOrder: false }))).toEqual([
        10, 20,
      ]);
      expect(await collect(ours.mapStream([20, 10], wait, { ordered: false }))).toEqual([10, 20]);
    });
    says('`buffer` is `backpressure` less `concurrency`', async () => {
      const startedBehindSlowItem = async (stream, options) => {
        const task = vi.fn((n) => sleep(n === 0 ? 1000 : 1));
        const all = collect(stream(Array(20).keys(), task, { concurrency: 2, ...options }));
        await sleep(500);
        const started = task.mock.calls.length;
        await all;
        return started;
      };
      expect(await startedBehindSlowItem(pMapIterable, { backpressure: 7 })).toBe(7);
      expect(await startedBehindSlowItem(ours.mapStream, { buffer: 5 })).toBe(7);
    });
    says('`break` out of the loop', async () => {
      const kept = [];
      for await (const n of ours.mapStream([1, 2, 3], (n) => n)) {
        if (n === 3) break;
        kept.push(n);
      }
      expect(await pMap([1, 2, 3], (n) => (n === 3 ? pMapStop : n), { concurrency: 1 })).toEqual(
        kept,
      );
    });
    says('Put an `if` in the loop', async () => {
      const isOdd = async (n) => n % 2 === 1;
      const kept = [];
      for await (const [n, passed] of ours.mapStream([1, 2, 3], async (n) => [n, await isOdd(n)])) {
        if (passed) kept.push(n);
      }
      expect(await collect(pFilterIterable([1, 2, 3], isOdd))).toEqual(kept);
    });
  });

  section('p-limit', { pLimit, limitFunction }, ({ example, row, says }) => {
    example(
      ['limiter(2)', 'pLimit({ concurrency: 2, rejectOnClear: true })'],
      ['run(() => double(n))', 'run(double, n)'],
      ['run.running, run.waiting', 'run.activeCount, run.pendingCount'],
      ['clear()', 'clearQueue()'],
      ['withLimit(double, 2)', 'limitFunction(double, { concurrency: 2 })'],
    );
    row(
      'limit.map(items, fn)',
      (make) => {
        const start = Date.now();
        const fn = (item, index) => sleep(10).then(() => [item, index, Date.now() - start]);
        return make({ limit: pLimit(1), run: ours.limiter(1), items: ['a', 'b'], fn });
      },
      [
        ['a', 0, 10],
        ['b', 1, 20],
      ],
    );
    says('The first three rows run on `asynclets/mini`', async () => {
      const run = mini.limiter(1);
      const start = Date.now();
      const fn = (item, index) => sleep(10).then(() => [item, index, Date.now() - start]);
      expect(await mini.map(['a', 'b'], (item, index) => run(() => fn(item, index)))).toEqual([
        ['a', 0, 10],
        ['b', 1, 20],
      ]);
      const started = [];
      mini.limiter(1)(() => started.push('mini'));
      expect(started).toEqual(['mini']);
      expect(Object.keys(run)).toEqual([]);
    });
    says('the task starts before `run` returns', () => {
      const started = [];
      pLimit(1)(() => started.push('theirs'));
      ours.limiter(1)(() => started.push('ours'));
      expect(started).toEqual(['ours']);
    });
    says('A `Map` with a limiter for each key', async () => {
      const limiters = new Map(['a', 'b'].map((key) => [key, pLimit(1)]));
      for (const run of [(key, task) => limiters.get(key)(task), ours.keyedLimiter(1)]) {
        const start = Date.now();
        const task = () => sleep(10).then(() => Date.now() - start);
        expect(await Promise.all(['a', 'a', 'b'].map((key) => run(key, task)))).toEqual([
          10, 20, 10,
        ]);
      }
    });
  });

  /** Gives a queue of functions from one side, and the function that adds to it. */
  function functionQueue(side, theirs, mine) {
    if (side === 'ours') {
      const q = ours.queue((task) => task(), mine);
      return { q, add: q.push };
    }
    const q = new PQueue(theirs);
    return { q, add: (task) => q.add(task) };
  }

  section('p-queue', { PQueue }, ({ example, says }) => {
    example(
      [
        /queue\(worker.*/g,
        'new PQueue({ concurrency: 1, timeout: 5000, intervalCap: 2, interval: 50, strict: true });',
      ],
      ['push(', 'add('],
      ['priority: -1', 'priority: 1'],
      ['q.waiting, q.running, q.paused', 'q.size, q.pending, q.isPaused'],
      ['resume()', 'start()'],
      ['idle()', 'onIdle()'],
    );
    says('use [`limiter`](#p-limit) from `asynclets/mini`', async () => {
      const q = new PQueue({ concurrency: 2 });
      for (const add of [(task) => q.add(task), mini.limiter(2)]) {
        const start = Date.now();
        const task = () => sleep(10).then(() => Date.now() - start);
        expect(await Promise.all([add(task), add(task), add(task)])).toEqual([10, 10, 20]);
      }
    });
    says('The default is 1, not `Infinity`', () => {
      expect([ours.queue(String).concurrency, new PQueue().concurrency]).toEqual([1, Infinity]);
    });
    says('The window slides, as it does with `strict: true`', async () => {
      for (const side of ['theirs', 'ours']) {
        const { q, add } = functionQueue(
          side,
          { intervalCap: 2, interval: 100, strict: true },
          { limit: Infinity, rate: { count: 2, ms: 100 } },
        );
        const start = Date.now();
        const now = () => Date.now() - start;
        const calls = [add(now)];
        await sleep(60);
        calls.push(add(now), add(now), add(now), add(now));
        expect(side === 'ours' ? q.waiting : q.size, side).toBe(3);
        expect(await Promise.all(calls), side).toEqual([0, 60, 100, 160, 200]);
      }
    });
    says('`timeout(task, ms)` in the worker', async () => {
      const slow = () => sleep(20);
      const mine = ours.queue((task) => ours.timeout(task, 10));
      expect((await errorOf(() => new PQueue({ timeout: 10 }).add(slow))).name).toBe(
        'TimeoutError',
      );
      expect((await errorOf(() => mine.push(slow))).name).toBe('TimeoutError');
    });
    says('`map(fns, (fn) => q.push(fn))`', async () => {
      const fns = [() => 1, async () => 2];
      const { q } = functionQueue('ours');
      expect(await ours.map(fns, (fn) => q.push(fn))).toEqual(await new PQueue().addAll(fns));
    });
    says('The waiting items reject, where p-queue leaves them pending for ever', async () => {
      const outcomes = {};
      for (const side of ['theirs', 'ours']) {
        const { q, add } = functionQueue(side);
        q.pause();
        const call = add(String).catch((error) => error.name);
        q.clear();
        outcomes[side] = await Promise.race([call, sleep(1000).then(() => 'pending')]);
      }
      expect(outcomes).toEqual({ theirs: 'pending', ours: 'AbortError' });
    });
  });

  section('Waiting for a queue', {}, ({ row }) => {
    /** Gives how long the wait takes, on a queue of three tasks of 100 ms that run one at a time. */
    const timeToWait = (prepare) => async (make, side) => {
      const { q, add } = functionQueue(side, { concurrency: 1 }, { capacity: 2 });
      const start = Date.now();
      for (let count = 0; count < 3; count++) add(() => sleep(100));
      await prepare?.(q);
      await make({ q, n: 2 });
      return Date.now() - start;
    };
    row('q.onIdle()', timeToWait(), 300);
    row('q.onSizeLessThan(n)', timeToWait(), 100);
    row('q.onEmpty()', timeToWait(), 300, 200);
    row(
      'q.onEmpty()',
      timeToWait(() => sleep(250)),
      250,
    );
    row(
      'q.onPendingZero()',
      timeToWait((q) => q.pause()),
      100,
    );
    row(
      'q.onError()',
      (make, side) => {
        const { q, add } = functionQueue(side);
        const failure = errorOf(() => make({ q }));
        add(() => Promise.reject('broken')).catch(() => {});
        return failure;
      },
      'broken',
    );
  });

  section('Finding waiting items', { PQueue }, ({ says }) => {
    /** Gives a paused queue of each library with the same three jobs, and the jobs that each has run. */
    function both() {
      const seen = { theirs: [], ours: [] };
      const theirs = new PQueue({ concurrency: 1, autoStart: false });
      const mine = ours.queue((job) => seen.ours.push(job.id));
      mine.pause();
      for (const [id, priority] of Object.entries({ backup: -1, report: -1, mail: 0 })) {
        theirs.add(() => seen.theirs.push(id), { id, priority });
        mine.push({ id, priority }, { priority: -priority });
      }
      return { theirs, mine, seen };
    }
    says('`setPriority((job) => job.id === id, -priority)`', async () => {
      const { theirs, mine, seen } = both();
      theirs.setPriority('report', 1);
      mine.setPriority((job) => job.id === 'report', -1);
      await Promise.all([theirs.start().onIdle(), mine.close()]);
      const order = ['report', 'mail', 'backup'];
      expect(seen).toEqual({ theirs: order, ours: order });
    });
    says('`items().filter(test).length`', () => {
      const { theirs, mine } = both();
      expect(theirs.sizeBy({ priority: -1 })).toBe(2);
      expect(mine.items().filter((job) => job.priority === -1)).toHaveLength(2);
    });
  });

  section('p-retry', { pRetry, makeRetriable }, ({ example, says }) => {
    example(
      ['  attempts,', '  retries: 3,'],
      ['delay:', 'minTimeout:'],
      ['maxDelay', 'maxTimeout'],
      ['maxTime:', 'maxRetryTime:'],
      ['(error: unknown)', '({ error })'],
      ['onRetry: (_error: unknown, attempt: number)', 'onFailedAttempt: ({ retriesLeft })'],
      ['attempts - attempt', 'retriesLeft'],
      ['retry(({ attempt })', 'pRetry((attempt)'],
      ['withRetry', 'makeRetriable'],
    );
    /** Gives how often `run` calls a task that always throws `error`. */
    async function callsOf(run, error = new Error('busy')) {
      let calls = 0;
      await errorOf(() =>
        run(() => {
          calls++;
          throw error;
        }),
      );
      return calls;
    }
    says(
      'runs on `asynclets/mini` with `attempts`, `delay`, `shouldRetry` and `signal`',
      async () => {
        const { signal } = new AbortController();
        const options = { attempts: 3, delay: 5, shouldRetry: () => true, signal };
        expect(await callsOf((task) => mini.retry(task, options))).toBe(3);
        for (const extra of [{ factor: 2 }, { maxDelay: 5 }, { maxTime: 5 }, { onRetry() {} }]) {
          expect(await errorOf(() => mini.retry(String, extra))).toBeInstanceOf(TypeError);
        }
      },
    );
    says('`retries` is a `TypeError`', async () => {
      expect(await errorOf(() => ours.retry(String, { retries: 3 }))).toBeInstanceOf(TypeError);
    });
    says('`retries: 3` | `attempts: 4`', async () => {
      expect(await callsOf((task) => pRetry(task, { retries: 3 }))).toBe(4);
      expect(await callsOf((task) => ours.retry(task, { attempts: 4 }))).toBe(4);
    });
    says('The default is 5 attempts, not 11', async () => {
      expect([await callsOf(ours.retry), await callsOf(pRetry)]).toEqual([5, 11]);
    });
    says('It is called only if another attempt follows', async () => {
      const calls = { theirs: 0, ours: 0 };
      await callsOf((task) => pRetry(task, { retries: 1, onFailedAttempt: () => calls.theirs++ }));
      await callsOf((task) => ours.retry(task, { attempts: 2, onRetry: () => calls.ours++ }));
      expect(calls).toEqual({ theirs: 2, ours: 1 });
    });
    says('By default every error is retried, even a `TypeError`', async () => {
      const error = new TypeError('bug');
      expect([await callsOf(ours.retry, error), await callsOf(pRetry, error)]).toEqual([5, 1]);
    });
  });

  section('Keeping the waits', { pRetry }, ({ example, says }) => {
    example(
      ['await retry(', 'await pRetry('],
      ['{ delay }', '{ retries: 4, minTimeout: 10, factor: 2, maxTimeout: 50, randomize: true }'],
    );
    /** Gives the waits between the attempts of `run`, when `Math.random` always gives `random`. */
    async function waitsOf(random, run) {
      const spy = vi.spyOn(Math, 'random').mockReturnValue(random);
      onTestFinished(() => spy.mockRestore());
      const starts = [];
      await errorOf(() =>
        run(() => {
          starts.push(Date.now());
          throw new Error('busy');
        }),
      );
      return starts.slice(1).map((start, index) => start - starts[index]);
    }
    const almostOne = 0.9999;
    says(
      'lengthens each wait by up to double, and our jitter shortens it by up to half',
      async () => {
        const theirs = (task) => pRetry(task, { retries: 2, minTimeout: 100, randomize: true });
        const mine = (task) => ours.retry(task, { attempts: 3, delay: 100 });
        expect(await waitsOf(0, theirs)).toEqual([100, 200]);
        expect(await waitsOf(almostOne, theirs)).toEqual([200, 400]);
        expect(await waitsOf(0, mine)).toEqual([50, 100]);
        expect(await waitsOf(almostOne, mine)).toEqual([100, 200]);
      },
    );
    const formula = 'Math.min(10 * 2 ** (attempt - 1) * (1 + Math.random()), 50)';
    const policy = { retries: 4, minTimeout: 10, factor: 2, maxTimeout: 50 };
    says(formula, async () => {
      const delay = (attempt) => evaluate(formula, { attempt });
      for (const [random, waits] of [
        [0, [10, 20, 40, 50]],
        [0.5, [15, 30, 50, 50]],
        [almostOne, [20, 40, 50, 50]],
      ]) {
        const theirs = (task) => pRetry(task, { ...policy, randomize: true });
        expect(await waitsOf(random, theirs)).toEqual(waits);
        expect(await waitsOf(random, (task) => mini.retry(task, { delay }))).toEqual(waits);
      }
    });
    says('Without randomize, leave out the random factor', async () => {
      const delay = (attempt) =>
        evaluate(formula.replace(' * (1 + Math.random())', ''), { attempt });
      expect(await waitsOf(0.5, (task) => mini.retry(task, { delay }))).toEqual(
        await waitsOf(0.5, (task) => pRetry(task, policy)),
      );
    });
  });

  section('Seeing every failure', { pRetry }, ({ example, says }) => {
    example(
      [
        /async function task[\s\S]*?\n\}/g,
        `function onFailedAttempt({ error, attemptNumber }) {
          console.log(attemptNumber);
          if (error.message === '403') throw new Denied('denied');
        }`,
      ],
      [/retry\(task, .*?\}\)/g, 'pRetry(request, { onFailedAttempt })'],
    );
    /** Gives how often each library calls `hook`, in three attempts that all fail. */
    async function callsOf(hook) {
      const fail = () => Promise.reject(new Error('busy'));
      const [theirs, mine] = [vi.fn(hook), vi.fn(hook)];
      await errorOf(() => pRetry(fail, { retries: 2, onFailedAttempt: theirs }));
      async function task() {
        try {
          return await fail();
        } catch (error) {
          mine();
          throw error;
        }
      }
      await errorOf(() => mini.retry(task, { attempts: 3 }));
      return { theirs: theirs.mock.calls.length, ours: mine.mock.calls.length };
    }
    says('`onFailedAttempt` also runs after the last attempt', async () => {
      expect(await callsOf(() => {})).toEqual({ theirs: 3, ours: 3 });
    });
    says(
      'A throw from the hook ends the retries, but one from the `catch` does so only if',
      async () => {
        const translate = () => {
          throw new Error('translated');
        };
        expect(await callsOf(translate)).toEqual({ theirs: 1, ours: 3 });
      },
    );
  });

  section('p-timeout', { pTimeout }, ({ example, says }) => {
    example(
      [
        "timeout(Promise.resolve('quick'), 5000",
        "pTimeout(Promise.resolve('quick'), { milliseconds: 5000 }",
      ],
      [
        /timeout\(\(\{ signal[\s\S]*?\n\}\)/g,
        "pTimeout(new Promise(() => {}), { milliseconds: 5, fallback: () => 'fallback' })",
      ],
    );
    const theirsWith = (message) => pTimeout(sleep(20), { milliseconds: 10, message });
    const oursWith = (handle) =>
      mini.timeout(sleep(20), 10).catch((error) => {
        if (error instanceof mini.TimeoutError) return handle(error);
        throw error;
      });
    says('or nothing for `message: false`', async () => {
      expect([await theirsWith(false), await oursWith(() => {})]).toEqual([undefined, undefined]);
    });
    says('throw your own error, or set `error.message` and rethrow', async () => {
      const own = new Error('too slow');
      expect(await errorOf(() => theirsWith(own))).toBe(own);
      expect(await errorOf(() => oursWith(() => Promise.reject(own)))).toBe(own);
      const reword = (error) => {
        error.message = 'too slow';
        throw error;
      };
      for (const work of [() => theirsWith('too slow'), () => oursWith(reword)]) {
        expect(String(await errorOf(work))).toBe('TimeoutError: too slow');
      }
    });
    says('There is no `.clear()`, and the timer stops when the call ends', async () => {
      const call = mini.timeout(Promise.resolve(), 1000);
      expect([call.clear, vi.getTimerCount()]).toEqual([undefined, 1]);
      await call;
      expect(vi.getTimerCount()).toBe(0);
    });
    const clearable = 'timeout(Promise.race([promise, cleared]), ms).then(() => promise)';
    says(clearable, async () => {
      for (const [clearAt, expected] of [
        [5, 'done'],
        [15, 'TimeoutError'],
      ]) {
        const promise = sleep(20).then(() => 'done');
        const theirs = pTimeout(promise, { milliseconds: 10 });
        const cleared = sleep(clearAt).then(theirs.clear);
        const mine = evaluate(clearable, { timeout: mini.timeout, promise, cleared, ms: 10 });
        const outcomes = [theirs, mine].map((call) => call.catch(({ name }) => name));
        expect(await Promise.all(outcomes)).toEqual([expected, expected]);
      }
    });
    says("A promise's `cancel` method is not called", async () => {
      const cancelled = [];
      const work = (side) => Object.assign(sleep(20), { cancel: () => cancelled.push(side) });
      await errorOf(() => pTimeout(work('theirs'), { milliseconds: 10 }));
      await errorOf(() => ours.timeout(work('ours'), 10));
      expect(cancelled).toEqual(['theirs']);
    });
  });

  /** Calls a debounced function with 1, and 5 ms later with 2. Gives when `fn` ran, and the answers. */
  const burst = (variables) => async (make) => {
    const runs = [];
    const fn = (n) => {
      runs.push([n, performance.now()]);
      return sleep(8).then(() => n);
    };
    const debounced = make({ fn, ms: 10, ...variables });
    const first = debounced(1);
    await sleep(5);
    const answers = await Promise.all([first, debounced(2)]);
    await sleep(50);
    return { runs, answers };
  };
  const trailing = { runs: [[2, 15]], answers: [2, 2] };
  const leading = { runs: [[1, 0]], answers: [1, 1] };

  section('p-debounce', { pDebounce }, ({ row }) => {
    // p-debounce needs this function, which Node 20 lacks.
    Promise.withResolvers ??= () => {
      const promise = ours.deferred();
      return { promise, resolve: promise.resolve, reject: promise.reject };
    };
    row('pDebounce(fn, ms)', burst(), trailing);
    row('pDebounce(fn, ms, { before: true })', burst(), leading);
    row('pDebounce.promise(fn)', burst(), leading);
  });

  section('lodash.debounce', { debounce: lodashDebounce }, ({ row, says }) => {
    const answers = [undefined, undefined];
    row('debounce(fn, ms, options)', burst({ options: {} }), { ...trailing, answers }, trailing);
    row('debounce(fn, ms, { maxWait })', async (make) => (await burst({ maxWait: 2 })(make)).runs, [
      [2, 10],
    ]);
    says('lodash gives a value, and not a promise', async () => {
      const [theirs, own] = [lodashDebounce, mini.debounce].map((debounce) => debounce(String, 10));
      theirs(1);
      own(1);
      expect([theirs.flush(), await own.flush()]).toEqual(['1', '1']);
    });
  });

  section('fastq', { fastq }, ({ example, says }) => {
    example(
      ['= queue(', '= fastq.promise('],
      ['callbackQueue', 'fastq'],
      [/\{ limit: (\d) \}/g, '$1'],
      ["on('error', (_error, text) =>", 'error((error, text) => error &&'],
      ['idle()', 'drained()'],
      ['items()', 'getQueue()'],
      ["clear(new Error('abort'))", 'abort()'],
    );

    /** Gives what each library's queue of one slot reports, when `act` is done to it. */
    async function eventsOf(event, act) {
      const seen = { theirs: [], ours: [] };
      const theirs = fastq(echoAfter, 1);
      const mine = ours.callbackQueue(echoAfter);
      if (event === 'error') theirs.error(() => seen.theirs.push(event));
      else theirs[event] = () => seen.theirs.push(event);
      mine.on(event, () => seen.ours.push(event));
      for (const [side, q] of Object.entries({ theirs, ours: mine })) {
        const push = (ms) => q.push(ms, (error) => seen[side].push(error?.name ?? ms));
        act({ q, push, side, note: (text) => seen[side].push(text) });
      }
      await sleep(100);
      return seen;
    }
    says('Assigning to `drain` is a `TypeError`', async () => {
      const assign = (q) => Object.assign(q, { drain() {} });
      assign(fastq(echoAfter, 1));
      expect(() => assign(ours.callbackQueue(echoAfter))).toThrow(TypeError);
    });
    says('`empty` also fires for an item that starts at once', async () => {
      const seen = await eventsOf('empty', ({ push }) => push(1));
      expect(seen).toEqual({ theirs: [1], ours: ['empty', 1] });
    });
    says("Ours fires when an item takes the last free slot. fastq's fires later", async () => {
      expect(await eventsOf('saturated', ({ push }) => push(1))).toEqual({
        theirs: [1],
        ours: ['saturated', 1],
      });
      const { theirs } = await eventsOf('saturated', ({ push }) => [1, 2].map(push));
      expect(theirs).toEqual(['saturated', 1, 2]);
    });
    says('It is called only for failures, where fastq calls it for every item', async () => {
      const seen = await eventsOf('error', ({ push }) => push(1));
      expect(seen).toEqual({ theirs: ['error', 1], ours: [1] });
    });
    const stopWith = (method, reason) =>
      eventsOf('drain', ({ q, push, side }) => {
        for (const ms of [1, 2]) push(ms);
        if (side === 'ours') q.clear(reason);
        else q[method]();
      });
    says("`clear(new Error('abort'))` | `drain` still fires", async () => {
      expect(await stopWith('abort', new Error('abort'))).toEqual({
        theirs: ['Error', 1],
        ours: ['Error', 1, 'drain'],
      });
    });
    says('The waiting items fail, where fastq never calls them back', async () => {
      expect(await stopWith('kill')).toEqual({ theirs: [1], ours: ['AbortError', 1, 'drain'] });
      expect((await stopWith('killAndDrain')).theirs).toEqual(['drain', 1]);
    });
  });

  section('dataloader', { DataLoader }, ({ example, row, says }) => {
    example(
      ['BatchCache({ loadMany, batchSize: 100 })', 'DataLoader(loadMany, { maxBatchSize: 100 })'],
      [/map\(\[2, 9\].*/g, 'users.loadMany([2, 9]);'],
      ['.set(', '.prime('],
      ['.get(', '.load('],
      ['.getMany(', '.loadMany('],
      ['.delete(', '.clear('],
    );

    says('pass `keyOf` and remove the sorting', async () => {
      const row = { shop: 'north', price: 2 };
      const keys = [{ shop: 'south' }, { shop: 'north' }, { shop: 'north' }];
      const cacheKey = ({ shop }) => shop;
      const sorted = async (asked) =>
        asked.map(({ shop }) => (shop === row.shop ? row : undefined));
      const theirs = new DataLoader(sorted, { cacheKeyFn: cacheKey });
      const mine = new ours.BatchCache({
        loadMany: async () => [row],
        keyOf: (row) => row,
        cacheKey,
      });
      expect(await theirs.loadMany(keys)).toEqual([undefined, row, row]);
      expect(await mine.getMany(keys)).toEqual([undefined, row, row]);
    });
    row(
      'new DataLoader(loadMany)',
      async (make, side) => {
        const loader = make({ loadMany: async () => ['only one'] });
        const load = (key) =>
          loader[side === 'ours' ? 'get' : 'load'](key).catch(({ name }) => name);
        return Promise.all([load(1), load(2)]);
      },
      ['TypeError', 'TypeError'],
    );

    /** Gives a loader of each library, and the batches that each loads. The key 0 fails. */
    function both(theirOptions, ourOptions) {
      const batches = { theirs: [], ours: [] };
      const loadFor = (side) => async (keys) => {
        batches[side].push([...keys]);
        return keys.map((key) => key || new Error('gone'));
      };
      const theirs = new DataLoader(loadFor('theirs'), theirOptions);
      const mine = new ours.BatchCache({ loadMany: loadFor('ours'), ...ourOptions });
      const load = (...keys) =>
        Promise.allSettled(keys.flatMap((key) => [theirs.load(key), mine.get(key)]));
      return { theirs, mine, batches, load };
    }
    says(
      'A key that failed is loaded again next time, where dataloader keeps its `Error`',
      async () => {
        const { batches, load } = both();
        await load(0, 1);
        await load(0, 1);
        expect(batches).toEqual({ theirs: [[0, 1]], ours: [[0, 1], [0]] });
      },
    );
    says('It rejects if any key fails', async () => {
      const { theirs, mine } = both();
      expect(await theirs.loadMany([0, 1])).toEqual([await errorOf(() => mine.getMany([0, 1])), 1]);
    });
    says('It replaces a value that is already cached', async () => {
      const { theirs, mine, load } = both();
      await load(1);
      expect([await theirs.prime(1, 'new').load(1), await mine.set(1, 'new').get(1)]).toEqual([
        1,
        'new',
      ]);
    });
    says('Our `clear(key)` is a `TypeError`', () => {
      expect(() => both().mine.clear(1)).toThrow(TypeError);
    });
    says('`batchSize: n`, `batchSize: 1`', async () => {
      const { batches, load } = both({ batch: false }, { batchSize: 1 });
      await load(1, 2);
      expect(batches).toEqual({ theirs: [[1], [2]], ours: [[1], [2]] });
    });
    says('A key that is asked for twice in one batch is still loaded once', async () => {
      const { batches, load } = both({ cache: false }, { ttl: 0 });
      await load(1, 1);
      await load(1);
      expect(batches).toEqual({ theirs: [[1, 1], [1]], ours: [[1], [1]] });
    });
  });

  section('rsvp', RSVP, ({ example, row, says }) => {
    example(
      ['deferred<number>()', 'defer()'],
      [/later(?=,)/g, 'later.promise'],
      ['parallel([', 'all(['],
      ['parallel({', 'hash({'],
      ['allSettled({ one })).one.status', 'hashSettled({ one })).one.state'],
    );
    row('denodeify', (make) => make()(echoAfter)(5), 5);
    says(
      'Given an array, `parallel`, `race`, `map` and `filter` run on `asynclets/mini`',
      async () => {
        const items = [Promise.resolve(1), Promise.resolve(2)];
        const isOdd = (n) => n % 2 === 1;
        expect(await mini.parallel([...items, 3])).toEqual(await RSVP.all([...items, 3]));
        expect(await mini.race(items)).toBe(await RSVP.race(items));
        expect(await mini.map(items, isOdd)).toEqual(await RSVP.map(items, isOdd));
        expect(await mini.filter(items, isOdd)).toEqual(await RSVP.filter(items, isOdd));
      },
    );
    says('No function takes a `label`', async () => {
      expect(await RSVP.all([1], 'label')).toEqual([1]);
      expect(await errorOf(() => ours.parallel([1], 'label'))).toBeInstanceOf(TypeError);
    });
    says('call an entry that is a function, where rsvp treats it as a value', async () => {
      const entry = () => 1;
      expect([await RSVP.all([entry]), await ours.parallel([entry])]).toEqual([[entry], [1]]);
    });
    says('If you have a promise of an array, await it first', async () => {
      const items = Promise.resolve([1]);
      expect(await errorOf(() => ours.map(items, String))).toBeInstanceOf(TypeError);
      expect(await ours.map(await items, String)).toEqual(await RSVP.map(items, String));
    });
  });
});
