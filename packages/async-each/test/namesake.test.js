import { asyncEach } from '@asynclets/async-each';
import { expect, test, vi } from 'vitest';
import { testAgainstNamesake, testDropInRules } from '../../dev/namesakes/index.js';

/** Runs each task as an item of one function, which declares `done` if the first task does. */
function runTasks(each, tasks, ...rest) {
  function fn(task, ...args) {
    return task.apply(this, args);
  }
  // With no callback, a function that could see `done` would not finish by returning a value.
  const source = rest.length ? '' : String(tasks[0]);
  if (source.startsWith('() =>')) return each(tasks, (task) => task());
  if (source.startsWith('({ signal })')) return each(tasks, (task, { signal }) => task({ signal }));
  Object.defineProperty(fn, 'length', { value: 1 + (tasks[0]?.length ?? 0) });
  return each(tasks, fn, ...rest);
}

testAgainstNamesake({
  name: 'async-each',
  ours: asyncEach,
  call: (each, tasks, callback) => runTasks(each, tasks, callback),
});

testDropInRules({
  run: (...args) => runTasks(asyncEach, ...args),
  success: undefined,
  partial: [],
  eager: true,
  parallel: true,
});

test.each([undefined, () => {}])(
  'passes items as they are and no index, with the callback %s',
  (callback) => {
    const item = Promise.resolve(1);
    const fn = vi.fn();
    asyncEach([item], fn, callback);
    expect(fn.mock.calls).toEqual([[expect.anything(), expect.any(Function)]]);
    expect(fn.mock.calls[0][0]).toBe(item);
  },
);

test('reads a hole as undefined', async () => {
  expect(await asyncEach([1, , 3], (item, done) => done(null, `${item}`))).toEqual([
    '1',
    'undefined',
    '3',
  ]);
});

test('throws if fn is no function', () => {
  expect(() => asyncEach([], null)).toThrow(TypeError);
});
