import { onNextTurn } from '@asynclets/core';
import { asap, BatchCache, cargo, whilst } from 'asynclets';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

function unsupported(): never {
  throw new Error('A Node.js API is used which is not supported in the Edge Runtime.');
}

/** What React Native has: a `setImmediate` that is a microtask, and no `MessageChannel`. */
const reactNative = {
  navigator: { product: 'ReactNative' },
  setImmediate: (job) => queueMicrotask(job),
  clearImmediate() {},
  MessageChannel: undefined,
};

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe.each([
  ['in Node', {}],
  ['with no setImmediate', { setImmediate: undefined }],
  ['where setImmediate throws', { setImmediate: unsupported, MessageChannel: unsupported }],
  ['in React Native', reactNative],
  ['where MessageChannel throws', { setImmediate: undefined, MessageChannel: unsupported }],
])('%s', (_, globals) => {
  beforeEach(() => {
    for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  });

  test('jobs run in order, and a cancelled one never does', async () => {
    const log = vi.fn();
    onNextTurn(() => log('alone'))();
    asap(log, 1);
    const cancel = onNextTurn(() => log('between'));
    asap(log, 2);
    cancel();
    await new Promise((resolve) => asap(resolve));
    expect(log.mock.calls).toEqual([[1], [2]]);
  });

  test('BatchCache and cargo gather the items of one turn', async () => {
    const loadMany = vi.fn((keys) => keys);
    const cache = new BatchCache({ loadMany, keyOf: (value) => value });
    expect(await Promise.all([cache.get(1), cache.get(2)])).toEqual([1, 2]);
    expect(loadMany).toHaveBeenCalledOnce();
    const line = cargo((items) => items.join());
    expect(await Promise.all([line.push(1), line.push(2)])).toEqual(['1,2', '1,2']);
  });

  test('a long loop goes on after it has yielded', async () => {
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => now);
    const takeASecond = (n) => {
      now += 1000;
      return n + 1;
    };
    expect(await whilst((n) => n < 3, takeASecond, { initial: 0 })).toBe(3);
  });
});

test('in React Native, a timer can end a loop', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  for (const [name, value] of Object.entries(reactNative)) vi.stubGlobal(name, value);
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  let hasFired = false;
  setTimeout(() => {
    hasFired = true;
  });
  const takeASecond = (rounds) => {
    now += 1000;
    return rounds + 1;
  };
  const loop = whilst((rounds) => !hasFired && rounds < 1000, takeASecond, { initial: 0 });
  await vi.runAllTimersAsync();
  expect(await loop).toBeLessThan(1000);
});
