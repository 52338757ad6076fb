// Corners of the task lifecycle that the contract suite does not reach.
import { countAlive, flush } from '@asynclets/dev/testing';
import * as a from 'asynclets';
import * as mini from 'asynclets/mini';
import { expect, test, vi } from 'vitest';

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

test('nor does it hold a signal that is first read after its task has finished', async () => {
  const contexts = [];
  const last = a.deferred();
  a.map([1, 2, 3], (n, _, context) => (n === 3 ? last : void contexts.push(context)));
  const references = contexts.splice(0).map(({ signal }) => new WeakRef(signal));
  expect([references.length, await countAlive(references)]).toEqual([2, 0]);
  last.resolve();
});

test('an abort that is heard only as a task ends leaves its signal alone', async () => {
  const controller = new AbortController();
  controller.signal.addEventListener('abort', (event) => event.stopImmediatePropagation());
  const task = vi.fn(async ({ signal }) => signal);
  const call = a.limiter(1)(task, { signal: controller.signal });
  controller.abort('stop');
  await expect(call).rejects.toBe('stop');
  expect(task.mock.calls[0][0].signal.aborted).toBe(false);
});

test('a task that calls done without declaring it, and then fulfills, ends once', async () => {
  const task = async (...[done]) => {
    done(null, 'by done');
    return 'by returning';
  };
  const slow = (done) => void flush().then(() => done(null, 'slow'));
  expect(await a.promisify(a.parallel)([task, slow])).toEqual(['by done', 'slow']);
});

test('an error that goes both to done and to a promise counts once', async () => {
  const both = async (done) => {
    done('failed');
    throw 'failed';
  };
  const slow = (done) => void flush().then(() => done(null, 'slow'));
  expect(await a.promisify(a.allSettled)([both, slow])).toEqual([
    { status: 'rejected', reason: 'failed' },
    { status: 'fulfilled', value: 'slow' },
  ]);
});

test('a task that throws undefined before it calls done fails', async () => {
  const fail = (_done) => {
    throw undefined;
  };
  await expect(a.promisify(a.parallel)([fail])).rejects.toThrow('failed with a falsy value');
});

test('a drop-in does not warn of the value of a task that has called done', async () => {
  const warn = vi.spyOn(console, 'warn');
  const task = async (done) => {
    done(null, 1);
    return 'ignored';
  };
  const slow = (done) => void flush().then(() => done(null, 2));
  expect([await a.runParallel([task, slow]), warn.mock.calls]).toEqual([[1, 2], []]);
  warn.mockRestore();
});
