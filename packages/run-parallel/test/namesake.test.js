import { runParallel } from '@asynclets/run-parallel';
import { expect, test, vi } from 'vitest';
import { testAgainstNamesake, testDropInRules } from '../../dev/namesakes/index.js';

class Tasks {}

function call(run, tasks, callback, { form }) {
  const entries = Object.fromEntries(tasks.map((task, index) => [`task${index}`, task]));
  return run([tasks, entries, Object.assign(new Tasks(), entries)][form % 3], callback);
}

testAgainstNamesake({
  name: 'run-parallel',
  ours: runParallel,
  call,
  // It always succeeds with `null`.
  allow: ([error, results]) => [error || null, results],
});

testDropInRules({
  run: runParallel,
  success: null,
  partial: [[1, 2]],
  eager: false,
  parallel: true,
});

test('keeps the order of an object’s keys', async () => {
  const results = await runParallel({ slow: (done) => setImmediate(done), fast: (done) => done() });
  expect(Object.keys(results)).toEqual(['slow', 'fast']);
});

test('refuses a hole with a callback, and reads it as undefined without', async () => {
  const task = vi.fn(() => 1);
  expect(() => runParallel([task, , task], () => {})).toThrow(/tasks\[1\]/);
  expect(task).not.toHaveBeenCalled();
  expect(await runParallel([() => 1, , () => 1])).toEqual([1, undefined, 1]);
});
