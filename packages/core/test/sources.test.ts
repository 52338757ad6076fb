import { flush, manualTask } from '@asynclets/dev/testing';
import { batches, forEach, map, mapStream, reduceRight, some } from 'asynclets';
import { describe, expect, test, vi } from 'vitest';

const failure = new Error('failure');
const same = (item) => item;

const readers = {
  map: (source) => map(source, same),
  mapStream: (source) => mapStream(source, same).next(),
  reduceRight: (source) => reduceRight(source, same, 0),
  batches: async (source) => batches(source, 2).next(),
};

describe.each(Object.entries(readers))('%s', (_, read) => {
  describe.each(['iterator', 'asyncIterator'])('given an %s', (kind) => {
    const giving = (step) => ({
      [Symbol[kind]]: () => ({ next: () => (kind === 'iterator' ? step : Promise.resolve(step)) }),
    });

    test.each(['value', 'done'])('fails if the %s of a result throws', async (field) => {
      const step = Object.defineProperty({}, field, {
        get() {
          throw failure;
        },
      });
      await expect(read(giving(step))).rejects.toBe(failure);
    });

    test.each([5, 'text', true, undefined, null])('refuses %j as a result', async (step) => {
      await expect(read(giving(step))).rejects.toBeInstanceOf(TypeError);
    });
  });
});

describe('a web stream', () => {
  const oneItem = (cancel?) => new ReadableStream({ start: (source) => source.enqueue(1), cancel });

  test.each([1, 2])('that is teed does not hold up an abort, with limit %i', async (limit) => {
    const controller = new AbortController();
    const [branch, other] = oneItem().tee();
    const call = forEach(branch, manualTask().run, { limit, signal: controller.signal });
    await flush();
    controller.abort(failure);
    await expect(call).rejects.toBe(failure);
    expect(await other.getReader().read()).toEqual({ value: 1, done: false });
  });

  test('that is teed does not hold up a failure, an early answer or a break', async () => {
    const branch = () => oneItem().tee()[0];
    await expect(map(branch(), () => Promise.reject(failure), { limit: 1 })).rejects.toBe(failure);
    expect(await some(branch(), same, { limit: 1 })).toBe(true);
    const stream = mapStream(branch(), same, { limit: 1 });
    await stream.next();
    expect(await stream.return()).toEqual({ value: undefined, done: true });
  });

  test.each([
    ['mapStream', (stream) => mapStream(stream, same)],
    ['batches', (stream) => batches(stream, 1)],
  ])('behind %s is cancelled with the reason', async (_, stage) => {
    const cancel = vi.fn();
    await expect(map(stage(oneItem(cancel)), () => Promise.reject(failure))).rejects.toBe(failure);
    expect(cancel.mock.calls).toEqual([[failure]]);
  });

  test.each([1, 2])('is cancelled with the reason, with limit %i', async (limit) => {
    const cancel = vi.fn();
    await expect(map(oneItem(cancel), () => Promise.reject(failure), { limit })).rejects.toBe(
      failure,
    );
    const signal = AbortSignal.abort('reason');
    await expect(map(oneItem(cancel), same, { limit, signal })).rejects.toBe('reason');
    expect(cancel.mock.calls).toEqual([[failure], ['reason']]);
  });
});

test('a source that aborts the call in a later read is closed once that read has returned', async () => {
  const controller = new AbortController();
  const closed = vi.fn();
  function* rows() {
    try {
      yield* [1, 2];
      controller.abort('stop');
      yield 3;
    } finally {
      closed();
    }
  }
  const iterator = rows();
  const source = {
    [Symbol.asyncIterator]: () => ({
      next: async () => iterator.next(),
      return: async () => iterator.return(),
    }),
  };
  await expect(map(source, async () => {}, { signal: controller.signal })).rejects.toBe('stop');
  expect(closed).toHaveBeenCalledOnce();
});
