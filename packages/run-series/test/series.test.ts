import { describeContract } from '@asynclets/dev/testing';
import { series } from '@asynclets/run-series';
import { expect, test } from 'vitest';

describeContract({
  name: 'series',
  call: series,
  input: 'tasks',
  objects: 'plain',
  series: true,
  partialResults: true,
});

test('a task that passes its context on, and never reads the signal, finishes by returning', async () => {
  const load = async (id, _context) => id;
  expect(await series([async (context) => load(1, context), (context) => typeof context])).toEqual([
    1,
    'object',
  ]);
});

test('this is thisArg, and otherwise undefined', async () => {
  function self() {
    return this;
  }
  const thisArg = {};
  expect((await series([self], { thisArg }))[0]).toBe(thisArg);
  expect(await series({ self })).toEqual({ self: undefined });
});
