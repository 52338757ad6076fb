// Each drop-in beside its namesake, on an array that its first task changes.
import * as full from 'asynclets';
import * as mini from 'asynclets/mini';
import { describe, expect, test } from 'vitest';
import { namesake, settle } from '../../dev/namesakes/index.js';

const NAMESAKES = {
  runSeries: 'run-series',
  runParallel: 'run-parallel',
  arraySeries: 'array-series',
  arrayParallel: 'array-parallel',
  asyncEach: 'async-each',
};

const CHANGES = {
  push: (tasks, added) => tasks.push(added),
  replace: (tasks, added) => tasks.splice(2, 1, added),
  insert: (tasks, added) => tasks.splice(1, 0, added),
  shorten: (tasks) => tasks.pop(),
};

/** Gives the names of the tasks that ran, and what the callback got. */
async function trace(name, run, change, when) {
  const started = [];
  const taskOf = (id) => (done) => {
    started.push(id);
    const act = () => id === 'a' && CHANGES[change](tasks, taskOf('new'));
    if (when === 'at once') act();
    queueMicrotask(() => {
      if (when === 'later') act();
      done(null, id);
    });
  };
  const tasks = ['a', 'b', 'c'].map(taskOf);
  let outcome;
  const callback = (error, results) => {
    // array-series passes no results.
    outcome = [error, name === 'arraySeries' ? undefined : results];
  };
  if (name === 'asyncEach') run(tasks, (task, done) => task(done), callback);
  else run(tasks, callback);
  await settle();
  return { started, outcome };
}

describe.each([
  ['full', full],
  ['mini', mini],
])('the %s entry', (_, library) => {
  describe.each(Object.entries(NAMESAKES))('%s', (name, theirs) => {
    const cases = Object.keys(CHANGES).flatMap((change) => [
      [change, 'at once'],
      [change, 'later'],
    ]);
    test.each(cases)('%s %s', async (change, when) => {
      const expected = await trace(name, namesake(theirs), change, when);
      const ours = await trace(name, library[name], change, when);
      if (expected.outcome) expect(ours).toEqual(expected);
      // The namesake never calls back, and ours runs the tasks that were there at the call.
      else expect([change, ours.outcome[1]]).toEqual(['shorten', ['a', 'b', 'c']]);
    });
  });

  test('runSeries fails if what is pushed is no function', async () => {
    const tasks = [(done) => done(null, tasks.push(1))];
    const error = await new Promise((resolve) => library.runSeries(tasks, resolve));
    expect(error).toBeInstanceOf(TypeError);
  });
});

test('the total of runSeries grows with its array', async () => {
  const totals = [];
  const tasks = [() => tasks.push(() => 'added')];
  const results = await full.runSeries(tasks, { onProgress: ({ total }) => totals.push(total) });
  expect([results, totals]).toEqual([
    [2, 'added'],
    [2, 2],
  ]);
});

test('under a limit, which no namesake has, the array is read at the call', async () => {
  const tasks = [async () => 'a', async () => 'b'];
  const results = full.runParallel(tasks, { limit: 1 });
  tasks.fill(async () => 'reused');
  expect(await results).toEqual(['a', 'b']);
});
