// The mini drop-ins, on the programs that compare each full one with its namesake.
import * as mini from 'asynclets/mini';
import { callWithContext, testAgainstNamesake } from '../../dev/namesakes/index.js';

testAgainstNamesake({
  name: 'array-parallel',
  ours: mini.arrayParallel,
  call: callWithContext,
});

testAgainstNamesake({
  name: 'array-series',
  ours: mini.arraySeries,
  call: callWithContext,
  // It also passes results.
  allow: (args, { tasks }) =>
    args[0] ? args : [undefined, tasks.map(({ outcome }) => outcome[1])],
});

testAgainstNamesake({
  name: 'async-each',
  ours: mini.asyncEach,
  call: (each, tasks, callback) =>
    each(
      tasks,
      function (task, ...args) {
        return task.apply(this, args);
      },
      callback,
    ),
});

testAgainstNamesake({
  name: 'run-parallel',
  ours: mini.runParallel,
  call(run, tasks, callback, { form }) {
    const entries = Object.fromEntries(tasks.map((task, index) => [`task${index}`, task]));
    return run([tasks, entries, Object.assign(new (class {})(), entries)][form % 3], callback);
  },
  // It always succeeds with `null`.
  allow: ([error, results]) => [error || null, results],
});

testAgainstNamesake({
  name: 'run-series',
  ours: mini.runSeries,
  call: (run, tasks, callback) => run(tasks, callback),
  // It always succeeds with `null`.
  allow: ([error, results]) => [error || null, results],
});
