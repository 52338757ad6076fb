import { countAlive, manualTask } from '@asynclets/dev/testing';
import { keyedLimiter } from '@asynclets/limit';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.restoreAllMocks());

function withBusyKeys(count) {
  const [run, task] = [keyedLimiter(1), manualTask()];
  const held = task.run();
  for (let n = 0; n < count; n++) run(n, () => held);
  return { run, task };
}

test.each(['hot', {}])('the key %o is not deleted from a large Map at each call', async (key) => {
  const { run } = withBusyKeys(1000);
  const remove = vi.spyOn(Map.prototype, 'delete');
  for (let n = 0; n < 100; n++) await run(key, () => n);
  expect(remove.mock.calls.filter(([deleted]) => deleted === key)).toHaveLength(0);
});

test('idle keys never outnumber busy ones, and go with the last of them', async () => {
  const set = vi.spyOn(Map.prototype, 'set');
  const { run, task } = withBusyKeys(50);
  const keys = set.mock.contexts[set.mock.calls.findIndex(([key]) => key === 49)];
  set.mockRestore();
  for (let n = 0; n < 500; n++) {
    await run(`key ${n}`, () => n);
    expect(keys.size).toBeLessThanOrEqual(100);
  }
  const waiter = vi.fn();
  run(0, waiter);
  expect(waiter).not.toHaveBeenCalled();
  await task.succeed();
  expect([keys.size, waiter.mock.calls.length]).toEqual([0, 1]);
});

test('an idle object is freed while other keys are busy', async () => {
  const { run } = withBusyKeys(50);
  const use = (key) => run(key, () => 1) && new WeakRef(key);
  expect(await countAlive([{}, () => {}].map(use))).toBe(0);
  expect(await run('still in use', () => 1)).toBe(1);
});
