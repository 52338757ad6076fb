// The error of a `down` reaches somebody, wherever its saga is.
import { flush, manualTask, watch } from '@asynclets/dev/testing';
import { limiter, parallel, saga, scope, sleep, timeout, up } from 'asynclets';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const [failure, undoFailure] = [new Error('failure'), new Error('cannot undo')];
const throwing = (error) => () => Promise.reject(error);
const untilAborted = (context) => sleep(1e6, context);
const step = { up: () => 1, down: throwing(undoFailure) };
const inner = (context) => saga([step, untilAborted], context);
const innerUp = ({ signal }) =>
  up([step, { rc: 1, up: (_, context) => untilAborted(context) }], { signal, passContext: true })();

let warn;
beforeEach(() => {
  vi.useFakeTimers();
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const printed = () => warn.mock.calls.map(([, error]) => error.errors.at(-1));

test.each([
  ['a scope', (context) => scope(({ spawn }) => spawn(inner), context)],
  ['a grace', (context) => timeout(inner, 1000, { ...context, grace: 1000 })],
  ['a slot that drains', (context) => limiter(1)(inner, { ...context, drain: true })],
])('it reaches the outer saga through %s', async (_, between) => {
  const controller = new AbortController();
  const outcome = watch(saga([between], { signal: controller.signal }));
  await flush();
  controller.abort('stop');
  await flush();
  // The outer saga was aborted too, so it prints the error, and the inner one does not.
  expect([outcome.error.errors, printed()]).toEqual([['stop', undoFailure], [undoFailure]]);
});

test.each([inner, innerUp])('it is printed if there is no outer saga (%#)', async (task) => {
  const sibling = manualTask();
  const outcome = watch(parallel([task, sibling.run]));
  await flush();
  await sibling.fail(failure);
  expect([outcome, printed()]).toEqual([{ error: failure }, [undoFailure]]);
});

const recovers = (context) => timeout(inner, 5, context).catch(() => {});

test.each([
  ['saga', () => saga([recovers])],
  ['up', () => up([{ up: (_, context) => recovers(context) }], { passContext: true })()],
])('it is printed if the outer %s goes on to succeed', async (_, call) => {
  const outcome = watch(call());
  await vi.advanceTimersByTimeAsync(5);
  expect(['value' in outcome, printed()]).toEqual([true, [undoFailure]]);
});

test('it is printed if the outer saga has ended', async () => {
  const [context] = await saga([(given) => ({ ...given })]);
  watch(timeout(inner, 5, { ...context, grace: 5 }));
  await vi.advanceTimersByTimeAsync(5);
  expect(printed()).toEqual([undoFailure]);
});

test('it is not printed if its own saga was not aborted', async () => {
  const error = await saga([step, throwing(failure)]).catch((thrown) => thrown);
  expect([error.errors, printed()]).toEqual([[failure, undoFailure], []]);
});
