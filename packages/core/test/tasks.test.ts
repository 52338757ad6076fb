// Corners of the task lifecycle that the contract suite does not reach.
import { countAlive, flush } from '@asynclets/dev/testing';
import * as a from 'asynclets';
import * as mini from 'asynclets/mini';
import { expect, test } from 'vitest';

test.each([
  [
    'promise style',
    (items, see) => a.map(items, async (item, _, context) => see(item, context), { limit: 1 }),
  ],
  [
    'callback style',
    (items, see) => {
      const fn = (item, done) => void Promise.resolve(see(item, done)).then(() => done());
      a.map(items, fn, { limit: 1, signal: new AbortController().signal }, () => {});
    },
  ],
  [
    'the mini entry',
    (items, see) => mini.map(items, async (item, _, context) => see(item, context), { limit: 1 }),
  ],
])('a call that is still running holds no signal of a finished task, in %s', async (_, call) => {
  const references: WeakRef<object>[] = [];
  const last = a.deferred();
  call([...Array(10).fill('quick'), 'last'], (item, { signal }) => {
    if (item === 'last') return last;
    references.push(new WeakRef(signal));
  });
  await flush();
  expect([references.length, await countAlive(references)]).toEqual([10, 0]);
  last.resolve();
});
