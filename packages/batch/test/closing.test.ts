import { batches, mapBatches } from '@asynclets/batch';
import { flush } from '@asynclets/dev/testing';
import { forEach, mapStream, saga, withTimeout } from 'asynclets';
import { expect, test, vi } from 'vitest';

const failure = new Error('failure');
const finished = { value: undefined, done: true };
const never = () => new Promise(() => {});
const iterable = (iterator) => ({ [Symbol.asyncIterator]: () => iterator });

test('the first read asks the source at once, and a second waits its turn', () => {
  const next = vi.fn(never);
  const all = batches(iterable({ next }), 2);
  all.next();
  all.next();
  expect(next).toHaveBeenCalledOnce();
});

test('return() answers every read that is waiting', async () => {
  const all = batches(iterable({ next: never, return: never }), 2);
  const steps = await Promise.all([all.next(), all.next(), all.return(7), all.next()]);
  expect(steps).toEqual([finished, finished, { value: 7, done: true }, finished]);
});

test('a source may close the batches while it is being read', async () => {
  const all = batches(iterable({ next: () => all.return().then(never) }), 2);
  expect(await all.next()).toEqual(finished);
});

test('a failure goes to the first of the waiting reads only', async () => {
  const all = batches(iterable({ next: () => Promise.reject(failure) }), 2);
  const [first, second] = [all.next(), all.next()];
  await expect(first).rejects.toBe(failure);
  expect(await second).toEqual(finished);
});

test.each(['next', 'return'])('%s() fails once if the source cannot be opened', async (method) => {
  const stream = new ReadableStream();
  stream.getReader();
  const all = batches(stream, 2);
  await expect(all[method]()).rejects.toThrow('locked');
  expect([await all.next(), await all.return()]).toEqual([finished, finished]);
});

test('return() waits for an idle source to close, and gives its failure once', async () => {
  let fail = (_error) => {};
  const close = () => new Promise((_, reject) => (fail = reject));
  const all = batches(iterable({ next: async () => ({ value: 1 }), return: close }), 1);
  await all.next();
  const onSettled = vi.fn();
  for (const closing of [all.return(), all.return()]) closing.then(onSettled, onSettled);
  await flush();
  expect(onSettled).not.toHaveBeenCalled();
  fail(failure);
  await flush();
  expect(onSettled.mock.calls).toEqual([[failure], [finished]]);
});

test('mapBatches closes an async source if it cannot await an item', async () => {
  const value = new Proxy({}, { get: () => expect.unreachable('no such property') });
  const close = vi.fn(() => Promise.reject(failure));
  const source = iterable({ next: async () => ({ value }), return: close });
  await expect(mapBatches(source, 1, never)).rejects.toThrow('no such property');
  expect(close).toHaveBeenCalledOnce();
});

test('an aborted saga waits for a stage behind batches, which gets the reason', async () => {
  const controller = new AbortController();
  const running = [];
  const work = (_item, _index, { signal }) =>
    new Promise((finish) => running.push({ signal, finish }));
  const step = (context) =>
    forEach(batches(mapStream([1], work, { drain: true }), 2), never, context);
  const onFailure = vi.fn();
  saga([withTimeout(step, 60_000)], { signal: controller.signal }).catch(onFailure);
  await flush();
  controller.abort(failure);
  await flush();
  expect(running[0].signal.reason).toBe(failure);
  expect(onFailure).not.toHaveBeenCalled();
  running[0].finish();
  await flush();
  expect(onFailure.mock.calls).toEqual([[failure]]);
});
