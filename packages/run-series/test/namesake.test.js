import defaultExport, { runSeries } from '@asynclets/run-series';
import { expect, test } from 'vitest';
import { testAgainstNamesake, testDropInRules } from '../../dev/namesakes/index.js';

testAgainstNamesake({
  name: 'run-series',
  ours: runSeries,
  call: (run, tasks, callback) => run(tasks, callback),
  // It always succeeds with `null`.
  allow: ([error, results]) => [error || null, results],
});

testDropInRules({
  run: runSeries,
  success: null,
  partial: [[1, 2]],
  eager: false,
  parallel: false,
});

function self() {
  return this;
}

test('is the default export', () => {
  expect(defaultExport).toBe(runSeries);
});

test.each([[[self]], [new Set([self])], [{ 0: self }]])(
  'the tasks of %o get it as this',
  async (tasks) => {
    expect((await runSeries(tasks))[0]).toBe(tasks);
  },
);

test.each([{}, null, 0])('thisArg: %j', async (thisArg) => {
  expect((await runSeries([self], { thisArg }))[0]).toBe(thisArg);
});

test('runs a task that is pushed after the call', async () => {
  const pushed = () => 'pushed';
  const tasks = [() => tasks.push(pushed)];
  expect(await runSeries(tasks)).toEqual([2, 'pushed']);
});
