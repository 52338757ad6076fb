import { flush, manualTask } from '@asynclets/dev/testing';
import * as a from 'asynclets';
import { expect, test, vi } from 'vitest';

const reason = new Error('reason');

test.each([
  ['runSeries', (task, options, callback) => a.runSeries([task], options, callback)],
  ['timeout', (task, options, callback) => a.timeout(task, 60_000, options, callback)],
  ['retry', (task, options, callback) => a.retry(task, options, callback)],
  [
    'callbackQueue',
    (task, options, callback) =>
      a.callbackQueue((_, done) => task(done)).push(1, options, callback),
  ],
  [
    'callbackCargo',
    (task, options, callback) =>
      a.callbackCargo((_, done) => task(done), { size: 1 }).push(1, options, callback),
  ],
])("%s reports an abort even if an earlier listener calls the task's done", async (_, call) => {
  for (const finish of ['succeed', 'fail']) {
    const [controller, task, callback] = [new AbortController(), manualTask('callback'), vi.fn()];
    controller.signal.addEventListener('abort', () => task[finish]('from the task'));
    call(task.run, { signal: controller.signal }, callback);
    controller.abort(reason);
    await flush();
    expect(callback.mock.calls.map(([error]) => error)).toEqual([reason]);
  }
});

const later = (fn) => async (context) => fn(await context);

test.each([
  ['withRetry', (fn) => a.withRetry(fn)],
  ['withRetry, each started later', (fn) => a.withRetry(later(fn))],
  ['withTimeout', (fn) => a.withTimeout(fn, 60_000)],
  ['withLimit', (fn) => a.withLimit(later(fn), 1)],
  ['parallel', (fn) => (context) => a.parallel([later(fn)], context)],
  [
    'parallel with drain',
    (fn) => (context) => a.parallel([later(fn)], { ...context, drain: true }),
  ],
])('an abort reaches the innermost of 3,000 nested calls of %s', async (_, wrap) => {
  const [controller, task] = [new AbortController(), manualTask()];
  let outermost = task.run;
  for (let level = 0; level < 3000; level++) outermost = wrap(outermost);
  const call = outermost({ signal: controller.signal }).catch((error) => error);
  await flush();
  const { signal } = task.handle;
  controller.abort(reason);
  expect(signal.reason).toBe(reason);
  await task.fail(reason);
  expect(await call).toBe(reason);
});
