import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as ours from 'asynclets';
import * as mini from 'asynclets/mini';
import microasync from 'microasync';
import { expect, it } from 'vitest';
import { testGuide } from './guide.js';
import { after, calledBack, errorOf, evaluate, finish } from './run.js';

/** Compiles bsync with the CoffeeScript compiler that it depends on. */
function loadBsync() {
  const source = createRequire(import.meta.url).resolve('bsync/lib/bsync.coffee');
  const { compile } = createRequire(source)('coffee-script');
  const exports = {};
  new Function('exports', compile(readFileSync(source, 'utf8')))(exports);
  return exports;
}

const bsync = loadBsync();

const page = testGuide('migrating/runners.md', ['microasync', 'bsync'], (section) => {
  section('microasync', microasync, ({ example, says }) => {
    example(['forEach', 'each']);
    says('Its `filter` drops a falsy item', async () => {
      const keepAll = (filter) => ours.promisify(filter)([0, 1], (_, done) => done(null, true));
      expect([await keepAll(ours.filter), await keepAll(microasync.filter)]).toEqual([[0, 1], [1]]);
    });
    says('Its `each` passes `undefined` in place of every item', async () => {
      const seen = [];
      const note = (item, done) => done(null, seen.push(item));
      await ours.promisify(microasync.each)(['theirs'], note);
      await ours.promisify(ours.forEach)(['ours'], note);
      expect(seen).toEqual([undefined, 'ours']);
    });
    says('Its `parallel` never calls back', async () => {
      const seen = [];
      microasync.parallel([after(1, null, 'theirs')], (_, results) => seen.push(results));
      ours.parallel([after(1, null, 'ours')], (_, results) => seen.push(results));
      await ours.sleep(1000);
      expect(seen).toEqual([['ours']]);
    });
  });

  section('bsync', bsync, ({ example, says }) => {
    example(
      ['allSettled', 'parallel'],
      ['check.bind(null,', 'apply(check,'],
      ['(_, { small, large })', '(allErrors, allResults)'],
      [/(\w+)\.status === 'fulfilled'/g, '!allErrors.$1'],
      [/(\w+)\.status === 'rejected'/g, 'allErrors.$1'],
      ['small.value', 'allResults.small'],
      ['large.reason', 'allErrors.large'],
    );
    example([
      /allSettled\([\s\S]*\);/g,
      `seriesEach(
        tasks,
        (error, data, stats, index, next) => {
          console.log(stats.completed + '/' + stats.inTotal, stats.withData, stats.withErrors);
          next();
        },
        (error) => console.log(Boolean(error)),
      );`,
    ]);
    says('Its `error` is `null` even if a task has failed', async () => {
      const tasks = [(done) => done('broken')];
      expect((await calledBack((done) => bsync.parallel(tasks, done)))[0]).toEqual(['broken']);
      expect((await calledBack((done) => ours.allSettled(tasks, done)))[0]).toBeNull();
    });
  });
});

it("runs parasync's replacements on the mini entry", async () => {
  expect(page).toContain('`map` and `parallel` run on `asynclets/mini`, as does `sleep`');
  const times = await finish(async () => {
    const start = Date.now();
    const task = () => mini.sleep(10).then(() => Date.now() - start);
    const limit = 1;
    return [await mini.map([1, 2], task, { limit }), await mini.parallel([task, task], { limit })];
  });
  expect(times).toEqual([
    [10, 20],
    [30, 40],
  ]);
});

it("needs the full entry for runr's named tasks", async () => {
  expect(page).toContain('a plain object, which needs `asynclets`');
  for (const name of ['series', 'parallel', 'race', 'waterfall']) {
    expect(await errorOf(() => mini[name]({ one: () => 1 })), name).toBeInstanceOf(TypeError);
  }
});

it("passes the key to a task of asyncator's `each`", async () => {
  const [, recipe] = /`each\(items, task\)` \| `(.*?)`/.exec(page);
  const task = (value, key, done) => done(null, `${key}=${value}`);
  const { map } = ours.namedTasks({});
  expect(await evaluate(recipe, { map, task, items: { a: 1 } })).toEqual(['a=1']);
});
