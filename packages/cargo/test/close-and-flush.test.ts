import { promiseHooks } from 'node:v8';
import { cargo } from '@asynclets/cargo';
import { flush, manualTask } from '@asynclets/dev/testing';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('close sends what the cargo holds without waiting, even if it is paused', async () => {
  const worker = vi.fn();
  const line = cargo(worker, { size: 2, wait: Infinity });
  line.pause();
  for (const n of [1, 2, 3]) line.push(n);
  await line.close();
  expect(worker.mock.calls.map(([items]) => items)).toEqual([[1, 2], [3]]);
  expect(vi.getTimerCount()).toBe(0);
});

test('the signal aborts a running batch, and releases flush and the timer', async () => {
  const controller = new AbortController();
  const task = manualTask();
  const options = { size: 2, wait: 100, signal: controller.signal };
  const line = cargo((_, context) => task.run(context), options);
  for (const n of [1, 2, 3]) line.push(n);
  const flushed = line.flush();
  line.push(4);
  await flush();
  controller.abort('ended');
  await flushed;
  expect([task.handle.signal.reason, task.starts, vi.getTimerCount()]).toEqual(['ended', 1, 0]);
});

test('a rate counts batches, which go on filling while it holds them back', async () => {
  const worker = vi.fn();
  const line = cargo(worker, { size: 3, rate: { count: 1, ms: 100 } });
  for (const n of [1, 2, 3, 4]) line.push(n);
  await vi.advanceTimersByTimeAsync(99);
  line.push(5);
  expect(line.items()).toEqual([4, 5]);
  await vi.advanceTimersByTimeAsync(1);
  expect(worker.mock.calls.map(([items]) => items.join())).toEqual(['1,2,3', '4,5']);
});

test('flush waits for every earlier batch, in whatever order they end', async () => {
  const tasks = [manualTask(), manualTask(), manualTask()];
  const line = cargo(([task]) => task.run(), { limit: 3 });
  const flushed = [];
  for (const [n, task] of tasks.entries()) {
    line.push(task);
    line.flush().then(() => flushed.push(n));
  }
  await flush();
  await tasks[2].succeed();
  expect(flushed).toEqual([]);
  await tasks[0].succeed();
  expect(flushed).toEqual([0]);
  await tasks[1].succeed();
  expect(flushed).toEqual([0, 1, 2]);
});

test('the work of callers that each push and flush is linear', async () => {
  const countPromises = async (callers) => {
    const line = cargo(() => {});
    let count = 0;
    const stop = promiseHooks.onInit(() => count++);
    await Promise.all(Array.from({ length: callers }, (_, n) => line.push(n) && line.flush()));
    stop();
    return count;
  };
  const few = await countPromises(200);
  expect(few).toBeGreaterThan(200);
  expect(await countPromises(2000)).toBeLessThan(few * 11);
});
