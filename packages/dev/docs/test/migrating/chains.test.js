import { createRequire } from 'node:module';
import * as ours from 'asynclets';
import { expect, vi } from 'vitest';
import { testGuide } from './guide.js';
import { errorOf, printedBy } from './run.js';

const require = createRequire(import.meta.url);
const { asyncWave } = require('async-wave');

// async-patterns keeps the `setTimeout` that it finds as it loads. This one follows the fake clock.
vi.stubGlobal('setTimeout', (...args) => setTimeout(...args));
const patterns = {
  ...require('async-patterns'),
  ...require('async-patterns/testing'),
  ...require('async-patterns/unstable'),
  LogError: require('async-patterns/LogError'),
  Memoize: require('async-patterns/Memoize'),
};
vi.unstubAllGlobals();

const { sleep } = ours;
const outcomeOf = (promise) => promise.catch((error) => `failed: ${error.message}`);

/**
 * Builds a function, and calls it with each input in turn. Gives each outcome, followed by how many
 * milliseconds it took. `f` doubles in 20 ms and fails on 0, and `g` adds one in 10 ms.
 */
const callWith = (inputs, variables) => async (make) => {
  const built = make({
    f: (n) => sleep(20).then(() => (n ? n * 2 : Promise.reject(new Error('zero')))),
    g: (n) => sleep(10).then(() => n + 1),
    test: (n) => n < 10,
    ...variables,
  });
  const outcomes = [];
  for (const input of inputs) {
    const start = Date.now();
    outcomes.push(await outcomeOf(built(input)), Date.now() - start);
  }
  return outcomes;
};

testGuide('migrating/chains.md', ['async-patterns', 'async-wave'], (section) => {
  section('async-patterns', patterns, ({ example, row }) => {
    example(
      ['pipe(', 'InSeries('],
      ['(initial: number) => whilst(isSmall, double, { initial })', 'While(isSmall, double)'],
      ['ensure(', 'Assert('],
      ['when(', 'If('],
      ['tap(() => sleep(1))', 'Delay(1)'],
      ['fanOut([double, addOne])', 'InParallel(double, addOne)'],
      ['(items) => map(items, addOne)', 'ParallelMap(addOne)'],
    );
    row('InSeries(f, g)', callWith([3, 0]), [7, 30, 'failed: zero', 20]);
    row('InOrder(f, g)', callWith([3, 0]), [3, 30, 'failed: zero', 20]);
    row('InParallel(f, g)', callWith([3, 0]), [[6, 4], 20, 'failed: zero', 20]);
    row('Race(f, g)', callWith([3]), [4, 10]);
    row('ParallelMap(f)', callWith([[1, 2]]), [[2, 4], 20]);
    row('ParallelFilter(test)', callWith([[0, 20, 3]]), [[0, 3], 0]);
    row('If(test, f, g)', callWith([3, 30]), [6, 20, 31, 10]);
    row('While(test, f)', callWith([3, 30]), [12, 40, 30, 0]);
    row('Assert(test, message)', callWith([3, 30], { message: 'big' }), [3, 0, 'failed: big', 0]);
    row('PassThrough', callWith([3]), [3, 0]);
    row('Delay(ms)', callWith([3], { ms: 50 }), [3, 50]);
    row('Logging(text)', (make) => printedBy(() => make({ text: 'hello' })(3).then(console.log)), [
      'hello',
      '3',
    ]);
  });

  section('Wrappers', patterns, ({ row, says }) => {
    row(
      'Retry(f, { retries, timeout })',
      async (make) => {
        let calls = 0;
        const f = async () => Promise.reject(new Error(`call ${++calls}`));
        return outcomeOf(make({ f, retries: 3, timeout: 1000 })());
      },
      'failed: call 5',
    );
    row(
      'Throttle(f, n)',
      (make) => {
        const start = Date.now();
        const limited = make({ f: () => sleep(10).then(() => Date.now() - start), n: 2 });
        return Promise.all([limited(), limited(), limited()]);
      },
      [10, 10, 20],
    );
    row('TimeIn(f, ms)', callWith([3], { ms: 50 }), [6, 50]);
    row('TimeOut(f, ms)', callWith([3], { ms: 50 }), [6, 20]);
    row('TimeOut(f, ms)', callWith([3], { ms: 5 }), [expect.stringContaining('failed'), 5]);
    row('Memoize(f)', callWith([[3], [3], 0, 0]), [
      6,
      20,
      6,
      0,
      'failed: zero',
      20,
      'failed: zero',
      0,
    ]);
    row('CatchError(f)', callWith([3, 0]), [{ result: 6 }, 20, { error: new Error('zero') }, 20]);
    row(
      'LogError(f)',
      (make) => printedBy(() => make({ f: () => Promise.reject('broken') })().catch(console.log)),
      ['LogError broken', 'broken'],
    );
    row(
      'Timer(f)',
      (make) =>
        printedBy(() => make({ f: () => sleep(20).then(() => 'result') })().then(console.log)),
      [expect.stringContaining('20'), 'result'],
    );
    row('TraceError(f)', callWith([3, 0]), [6, 20, 'failed: zero', 20]);
    says(
      'Without these options, objects are compared by identity and a failed call is tried again',
      async () => {
        const plain = callWith([[3], [3], 0, 0])(({ f }) => ours.memoize(f));
        expect(await plain).toEqual([6, 20, 6, 20, 'failed: zero', 20, 'failed: zero', 20]);
      },
    );
  });

  section('Callbacks', patterns, ({ example }) => {
    example(
      [/= promisify.*/g, '= Promisify(addOne);'],
      [/callbackFirst = .*/g, 'callbackFirst = Callbackify(promised);'],
    );
  });

  section('Tests', { ...patterns, assert: require('node:assert') }, ({ example }) => {
    example([
      /const body[\s\S]*\)\);/g,
      `const test = AssertionTest()
        .setup(setup)
        .prepare(prepare)
        .execute(execute)
        .verify(({ result }) => assert.equal(result, 4))
        .teardown(({ setup }) => teardown(setup))
        .build();`,
    ]);
  });

  section('async-wave', { asyncWave }, ({ example, says }) => {
    example(
      ['pipe(getUser, greeting)', '[getUser, greeting]'],
      ['observe(steps, hooks)', '(name) => asyncWave([name, ...steps], hooks)'],
      ['.catch(() => {})', ''],
    );
    const error = new Error('broken');
    const fail = () => Promise.reject(error);
    const wave = (step, hooks) => ours.observe(ours.pipe(step), hooks)(1);
    says('The call still rejects after `onError` has run', async () => {
      const hooks = { onError() {} };
      expect(await asyncWave([1, fail], hooks)).toBeUndefined();
      expect(await errorOf(() => wave(fail, hooks))).toBe(error);
    });
    says("A step's error reaches you unchanged, not as a `PromiseCircularityError`", async () => {
      expect((await errorOf(() => asyncWave([1, fail]))).name).toBe('PromiseCircularityError');
      expect(await errorOf(() => wave(fail, {}))).toBe(error);
    });
    says("The call gives the last step's result, not what `onSuccess` returns", async () => {
      const hooks = { onSuccess: () => 'hook' };
      expect(await asyncWave([1, () => 'step'], hooks)).toBe('hook');
      expect(await wave(() => 'step', hooks)).toBe('step');
    });
  });
});
