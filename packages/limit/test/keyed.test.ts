import { AsyncLocalStorage } from 'node:async_hooks';
import { checkAgainstModel, countAlive, flush, manualTask } from '@asynclets/dev/testing';
import { keyedLimiter } from '@asynclets/limit';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const failure = new Error('failure');
const never = () => new Promise(() => {});

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('does what its model does', () =>
  checkAgainstModel(
    (work, { limit }) => {
      const line = keyedLimiter(limit);
      const add = (item, options, _first, key) =>
        line(key, ({ signal }) => work([item], signal), options);
      return { line, add };
    },
    { keys: true },
  ));

test('compares keys as a Map does', () => {
  const run = keyedLimiter(1);
  const started = [];
  const keys = [1, '1', Number.NaN, undefined, {}, {}, '__proto__'];
  for (const key of [...keys, ...keys]) run(key, () => started.push(key) && never());
  expect(started).toEqual(keys);
});

test('a lock stays taken until its aborted task has ended', async () => {
  const run = keyedLimiter(1);
  const [holder, next] = [manualTask(), manualTask()];
  const controller = new AbortController();
  const call = run('a', holder.run, { signal: controller.signal });
  controller.abort(failure);
  await expect(call).rejects.toBe(failure);
  run('a', next.run);
  await flush();
  expect([holder.handle.signal.reason, next.starts]).toEqual([failure, 0]);
  await holder.succeed();
  expect(next.starts).toBe(1);
});

test('with drain, an aborted call waits for its task', async () => {
  const task = manualTask();
  const controller = new AbortController();
  const onFailure = vi.fn();
  keyedLimiter(1)('a', task.run, { signal: controller.signal, drain: true }).catch(onFailure);
  controller.abort(failure);
  await flush();
  expect(onFailure).not.toHaveBeenCalled();
  await task.succeed();
  expect(onFailure.mock.calls).toEqual([[failure]]);
});

test('holds a key only while it has a task, however its calls end', async () => {
  const run = keyedLimiter(1);
  const uses = [
    (key) => [run(key, () => 1), run(key, () => 2)],
    (key) => [run(key, () => Promise.reject(failure))],
    (key) => [run(key, never, { signal: AbortSignal.abort(failure) })],
    (key) => [run(key, never, { weight: 2 }), run(key, 'no task')],
    (key) => {
      const controller = new AbortController();
      const calls = [1, 2].map(() => run(key, flush, { signal: controller.signal }));
      controller.abort(failure);
      return calls;
    },
  ];
  const useKey = (use) => {
    const key = {};
    Promise.allSettled(use(key));
    return new WeakRef(key);
  };
  const busy = useKey((key) => [run(key, never)]);
  expect(await countAlive(uses.map(useKey))).toBe(0);
  expect(busy.deref()).toBeDefined();
  expect(await run('still in use', () => 1)).toBe(1);
});

test('each task runs in the async context of its call', async () => {
  const storage = new AsyncLocalStorage();
  const run = keyedLimiter(1);
  const seen = [0, 1, 2, 3].map((n) => storage.run(n, () => run(n % 2, () => storage.getStore())));
  expect(await Promise.all(seen)).toEqual([0, 1, 2, 3]);
  storage.disable();
});

test('a stack trace names the caller that awaits a task', async () => {
  const run = keyedLimiter(1);
  async function awaitsTheLock() {
    await run('a', async () => {
      await flush();
      throw new Error('late');
    });
  }
  run('a', flush);
  expect((await awaitsTheLock().catch((error) => error)).stack).toContain('awaitsTheLock');
});

test('bad arguments', async () => {
  expect(() => keyedLimiter(0)).toThrow(RangeError);
  expect(() => keyedLimiter()).toThrow('keyedLimiter: limit must be');
  const run = keyedLimiter(2);
  await expect(run(never)).rejects.toThrow('keyedLimiter: task must be a function');
  await expect(run('a', never, 2)).rejects.toThrow(TypeError);
  await expect(run('a', never, { weight: 3 })).rejects.toThrow(RangeError);
});
