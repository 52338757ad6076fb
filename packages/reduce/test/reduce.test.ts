import { PassThrough } from 'node:stream';
import { promisify } from 'node:util';
import { catchStrays, flush, manualTask, testAgainstModel } from '@asynclets/dev/testing';
import defaultExport, { reduce, reduceRight } from '@asynclets/reduce';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';

const failure = new Error('failure');
const add = (sum, item) => sum + item;
async function* stream(items) {
  yield* items;
}

test('is the default export', () => {
  expect(defaultExport).toBe(reduce);
});

describe.each([
  ['reduce', reduce],
  ['reduceRight', reduceRight],
])('%s', (name, fold) => {
  testAgainstModel(`agrees with Array.prototype.${name}`, {
    item: fc.nat(30),
    series: true,
    fn(sum, item) {
      if (item === 0) throw new Error(`after ${sum}`);
      return [...sum, item];
    },
    call: (items, fn, ...ending) => fold(items, fn, [], ...ending),
    expected: (items, fn) => items[name](fn, []),
  });

  test.each([
    ['an array', (items) => items],
    ['a Set', (items) => new Set(items)],
    ['an iterator', (items) => items.values()],
    ['an async iterator', stream],
  ])('fn and onProgress get the indexes that the items have in %s', async (_, make) => {
    const items = ['a', 'b', 'c'];
    const pair = (pairs, item, index) => [...pairs, [item, index]];
    const keys: unknown[] = [];
    const pairs = await fold(make([items[0], Promise.resolve(items[1]), items[2]]), pair, [], {
      onProgress: ({ key }) => keys.push(key),
    });
    expect(pairs).toEqual(items[name](pair, []));
    expect(keys).toEqual(pairs.map(([, index]) => index));
  });

  test('initial is required', async () => {
    const error = new TypeError(
      `${name}: initial must be passed as the third argument, got undefined`,
    );
    await expect(fold([1], add)).rejects.toStrictEqual(error);
  });

  test.each(['abc', null, { a: 1 }])('refuses the input %j', async (items) => {
    await expect(fold(items, add, 0)).rejects.toThrow(`${name}: items must be an iterable, got`);
  });

  test.each([undefined, null, () => {}, { limit: 0 }])('takes %o as initial', async (initial) => {
    expect(await fold([], add, initial)).toBe(initial);
    expect(await fold([1], (sum) => sum, initial)).toBe(initial);
    expect(await promisify(fold)([1], (sum, _, done) => done(null, sum), initial)).toBe(initial);
  });

  test('awaits a promised initial, once', async () => {
    const then = vi.fn((resolve) => resolve(10));
    expect(await fold([1, 2], add, { then })).toBe(13);
    expect(await fold([], add, { then })).toBe(10);
    expect(then).toHaveBeenCalledTimes(2);
  });

  test('passes a promised initial as it is in callback style', () => {
    const [initial, fn] = [Promise.resolve(), vi.fn()];
    fold([1], fn, initial, () => {});
    expect(fn.mock.calls[0][0]).toBe(initial);
  });

  test('an initial that rejects before the first item comes fails the call, and nothing else', async () => {
    async function* slow() {
      yield flush();
    }
    const { unhandled } = await catchStrays(() =>
      expect(fold(slow(), add, Promise.reject(failure))).rejects.toBe(failure),
    );
    expect(unhandled).toEqual([]);
  });

  test('fn is not called if the call ends while initial is pending', async () => {
    const [initial, fn, controller] = [manualTask(), vi.fn(), new AbortController()];
    const call = fold([1], fn, initial.run(), { signal: controller.signal });
    controller.abort(failure);
    await expect(call).rejects.toBe(failure);
    await initial.succeed(0);
    expect(fn).not.toHaveBeenCalled();
  });

  test.each([
    ['array', () => []],
    ['async iterator', () => stream([])],
  ])('an abort ends the wait for initial after an empty %s', async (_, make) => {
    const [controller, onError] = [new AbortController(), vi.fn()];
    fold(make(), add, new Promise(() => {}), { signal: controller.signal }).catch(onError);
    await flush();
    controller.abort(failure);
    await flush();
    expect(onError.mock.calls).toEqual([[failure]]);
  });

  test('an initial that rejects ends the call while the source is silent, and closes it', async () => {
    const [source, onError] = [new PassThrough(), vi.fn()];
    fold(source, add, Promise.reject(failure)).catch(onError);
    await flush();
    expect([onError.mock.calls, source.destroyed]).toEqual([[[failure]], true]);
  });

  test('in callback style, a reducer with no done finishes by its promise', async () => {
    expect(await promisify(fold)([1, 2], async (sum, item) => sum + item, 0)).toBe(3);
  });
});

describe('reduceRight, while it reads its input', () => {
  test('leaves an array as it is', async () => {
    expect(await reduceRight(Object.freeze(['a', 'b']), add, '')).toBe('ba');
  });

  test('starts nothing until the end, and then knows the total', async () => {
    const [source, onProgress] = [new PassThrough({ objectMode: true }), vi.fn()];
    const call = reduceRight(source, add, '', { onProgress });
    source.write('a');
    await flush();
    expect(onProgress).not.toHaveBeenCalled();
    source.end('b');
    expect(await call).toBe('ba');
    expect(onProgress.mock.calls[0][0]).toMatchObject({ key: 1, value: 'b', total: 2 });
  });

  test('an abort destroys a silent stream', async () => {
    const [source, fn, controller] = [new PassThrough(), vi.fn(), new AbortController()];
    source.write('a');
    const call = reduceRight(source, fn, '', { signal: controller.signal });
    await flush();
    controller.abort(failure);
    await expect(call).rejects.toBe(failure);
    expect([source.destroyed, fn.mock.calls]).toEqual([true, []]);
  });

  test('a signal that is already aborted closes the source unread', async () => {
    const iterator = { next: vi.fn(), return: vi.fn() };
    const call = reduceRight({ [Symbol.iterator]: () => iterator }, add, 0, {
      signal: AbortSignal.abort(failure),
    });
    await expect(call).rejects.toBe(failure);
    expect([iterator.next.mock.calls.length, iterator.return.mock.calls.length]).toEqual([0, 1]);
  });

  test("a source's failure goes to the callback, and nothing starts", async () => {
    function* broken() {
      yield 1;
      throw failure;
    }
    const [fn, callback] = [vi.fn(), vi.fn()];
    reduceRight(broken(), fn, 0, callback);
    await flush();
    expect([callback.mock.calls, fn.mock.calls]).toEqual([[[failure]], []]);
  });

  test.each([
    ['an array', (items) => items],
    ['an iterator', (items) => items.values()],
  ])('a promise in %s that rejects before its turn is no unhandled rejection', async (_, make) => {
    const { unhandled } = await catchStrays(() =>
      expect(reduceRight(make([Promise.reject(failure), 1]), flush, 0)).rejects.toBe(failure),
    );
    expect(unhandled).toEqual([]);
  });

  test('leaves a thenable item as it is in callback style', () => {
    const [item, fn] = [{ then: vi.fn() }, vi.fn()];
    reduceRight(new Set([item]), fn, 0, () => {});
    expect(fn.mock.calls[0][1]).toBe(item);
  });

  test('the stack stays flat', async () => {
    expect(await reduceRight(Array(200_000).fill(1).values(), add, 0)).toBe(200_000);
  });
});
