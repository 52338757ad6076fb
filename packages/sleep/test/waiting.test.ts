import { flush, manualTask } from '@asynclets/dev/testing';
import { limiter } from '@asynclets/limit';
import { saga } from '@asynclets/saga';
import { atLeast } from '@asynclets/sleep';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A saga whose one step is `atLeast(work, 100)`. */
function startSaga(options = {}) {
  const [work, down, onEnd, controller] = [manualTask(), vi.fn(), vi.fn(), new AbortController()];
  const up = ({ signal }) => atLeast(work.run, 100, { signal, ...options });
  saga([{ up, down }], { signal: controller.signal }).catch(onEnd);
  const abort = () => {
    controller.abort('stop');
    return flush();
  };
  return { work, down, onEnd, abort };
}

test.each([0, 200])('a saga undoes a task that succeeds %d ms after the abort', async (ms) => {
  const { work, down, onEnd, abort } = startSaga();
  await abort();
  await vi.advanceTimersByTimeAsync(ms);
  expect([work.handle.signal.reason, onEnd.mock.calls]).toEqual(['stop', []]);
  await work.succeed('made');
  expect([down.mock.calls[0][0], onEnd.mock.calls]).toEqual(['made', [['stop']]]);
  expect(vi.getTimerCount()).toBe(0);
});

test('a saga undoes a result that was being held back', async () => {
  const { work, down, onEnd, abort } = startSaga();
  await work.succeed('made');
  await abort();
  expect([down.mock.calls[0][0], onEnd.mock.calls]).toEqual(['made', [['stop']]]);
});

test('drain: false opts out', async () => {
  const { down, onEnd, abort } = startSaga({ drain: false });
  await abort();
  expect([down.mock.calls, onEnd.mock.calls]).toEqual([[], [['stop']]]);
});

test('drain: true opts in', async () => {
  const [work, onEnd, controller] = [manualTask(), vi.fn(), new AbortController()];
  atLeast(work.run, 100, { signal: controller.signal, drain: true }).catch(onEnd);
  controller.abort('stop');
  await flush();
  expect(onEnd).not.toHaveBeenCalled();
  await work.succeed();
  expect(onEnd.mock.calls).toEqual([['stop']]);
});

test('a slot stays taken until the aborted task has ended', async () => {
  const [run, work, next, controller] = [limiter(1), manualTask(), vi.fn(), new AbortController()];
  run((context) => atLeast(work.run, 100, context), { signal: controller.signal }).catch(() => {});
  run(next);
  await flush();
  controller.abort();
  await flush();
  expect(next).not.toHaveBeenCalled();
  await work.succeed();
  expect(next).toHaveBeenCalledOnce();
});
