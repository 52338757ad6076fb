import { describeContract } from '@asynclets/dev/testing';
import { parallel } from '@asynclets/run-parallel';
import { expect, test } from 'vitest';

describeContract({
  name: 'parallel',
  call: parallel,
  input: 'tasks',
  objects: 'plain',
  takesValues: true,
  partialResults: true,
});

test('a task that passes its context on, and never reads the signal, finishes by returning', async () => {
  const load = async (id, _context) => id;
  expect(
    await parallel([async (context) => load(1, context), (context) => typeof context]),
  ).toEqual([1, 'object']);
});

test('this is thisArg, and otherwise undefined', async () => {
  function self() {
    return this;
  }
  const thisArg = {};
  expect((await parallel([self], { thisArg }))[0]).toBe(thisArg);
  expect(await parallel({ self })).toEqual({ self: undefined });
});
