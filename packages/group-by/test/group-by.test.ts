import { manualTask, testAgainstModel } from '@asynclets/dev/testing';
import defaultExport, { groupBy } from '@asynclets/group-by';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test('is the default export', () => {
  expect(defaultExport).toBe(groupBy);
});

test('keeps groups and items in input order when the keys arrive backwards', async () => {
  const tasks = { a: manualTask(), b: manualTask(), c: manualTask(), d: manualTask() };
  const call = groupBy(new Set('abcd'), (name) => tasks[name].run());
  await tasks.d.succeed('even');
  await tasks.c.succeed('odd');
  await tasks.b.succeed('even');
  await tasks.a.succeed('odd');
  expect([...(await call)]).toEqual([
    ['odd', ['a', 'c']],
    ['even', ['b', 'd']],
  ]);
});

test('compares keys as a Map does', async () => {
  const keys = [1, '1', Number.NaN, undefined, null, '__proto__', {}, {}];
  const groups = await groupBy([...keys, ...keys], (item) => item);
  expect([...groups]).toEqual(keys.map((key) => [key, [key, key]]));
});

test('groups the value of an item that is a promise', async () => {
  expect(await groupBy([Promise.resolve(1), 3], (n) => n % 2)).toEqual(new Map([[1, [1, 3]]]));
});

testAgainstModel('groups as a plain loop does', {
  item: fc.nat(20),
  fn: (n: number) => n % 3,
  call: groupBy,
  expected: (items, fn: (n: number) => number) =>
    new Map(items.map((item) => [fn(item), items.filter((other) => fn(other) === fn(item))])),
});
