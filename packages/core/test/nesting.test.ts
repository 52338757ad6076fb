import { getEventListeners } from 'node:events';
import { catchStrays, flush, manualTask } from '@asynclets/dev/testing';
import { map, race, runParallel, waterfall } from 'asynclets';
import * as mini from 'asynclets/mini';
import { expect, test, vi } from 'vitest';

const failure = new Error('failure');

test('an abort reaches the innermost task through the contexts', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const task = manualTask();
  const inner = (_, context) => race([task.run], { signal: context.signal });
  const call = map([1], (_, __, { signal }) => waterfall([inner], { signal }), { signal });
  controller.abort(failure);
  await expect(call).rejects.toBe(failure);
  expect(task.handle?.signal?.reason).toBe(failure);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test("one task's failure cancels a sibling's own call, through done.signal", async () => {
  const [inner, sibling] = [manualTask('callback'), manualTask('callback')];
  const callback = vi.fn();
  const nested = (done) => runParallel([inner.run], { signal: done.signal }, done);
  race([nested, sibling.run], callback);
  await sibling.fail(failure);
  expect(callback.mock.calls).toEqual([[failure]]);
  expect(inner.handle?.signal?.reason).toBe(failure);
});

test("an inner call can end with the outer task's done", async () => {
  const callback = vi.fn();
  const double = (item, done) => done(null, item * 2);
  map([[1, 2], [3]], (row, done) => map(row, double, done), { limit: 1 }, callback);
  await flush();
  expect(callback.mock.calls).toEqual([[null, [[2, 4], [6]]]]);
});

test('a done that carries a signal is still an ordinary function', async () => {
  const callback = vi.fn();
  race([(done) => done.bind(undefined, null).call(undefined, typeof done)], callback);
  await flush();
  expect(callback.mock.calls).toEqual([[null, 'function']]);
});

test.each([
  ['map', [(task, context) => mini.map([task], (item, _, own) => item(own), context)]],
  ['timeout', [(task, context) => mini.timeout(task, Infinity, context)]],
  ['retry', [mini.retry]],
  ['limiter', [(task, context) => mini.limiter(1)(task, context)]],
  ['latest', [(task, context) => mini.latest((_, own) => task(own))(0, context)]],
  ['series and a full race', [mini.series, race].map((run) => (task, own) => run([task], own))],
])('an abort reaches through 5,000 calls of mini %s before it returns', async (_, calls) => {
  const controller = new AbortController();
  const innermost = manualTask();
  const page = (number) => async (context) => {
    await undefined;
    const next = number === 5000 ? innermost.run : page(number + 1);
    return calls[number % calls.length](next, context);
  };
  const strays = await catchStrays(async () => {
    const call = page(1)({ signal: controller.signal });
    await flush();
    controller.abort(failure);
    expect(innermost.handle?.signal?.reason).toBe(failure);
    await Promise.all([expect(call).rejects.toBe(failure), innermost.fail(failure)]);
  });
  expect(strays).toEqual({ uncaught: [], unhandled: [], warnings: [] });
});
