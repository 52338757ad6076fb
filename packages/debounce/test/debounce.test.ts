import { getEventListeners } from 'node:events';
import defaultExport, { debounce } from '@asynclets/debounce';
import { catchStrays, flush, manualTask, ticketOf } from '@asynclets/dev/testing';
import { map } from '@asynclets/map';
import { memoize } from '@asynclets/memoize';
import { withRetry } from '@asynclets/retry';
import { saga } from '@asynclets/saga';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const failure = new Error('failure');
const reason = new Error('reason');
const echo = () => vi.fn(async (value) => value);
const pass = (ms) => vi.advanceTimersByTimeAsync(ms);

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  const timers = vi.getTimerCount();
  vi.useRealTimers();
  vi.restoreAllMocks();
  expect(timers).toBe(0);
});

/** Calls `debounced` with a signal of its own. */
function callWithSignal(debounced, ...args) {
  const controller = new AbortController();
  const { signal } = controller;
  const ticket = ticketOf(debounced(...args, { signal }));
  return { ticket, signal, abort: () => controller.abort(reason) };
}

test('is the default export', () => {
  expect(defaultExport).toBe(debounce);
});

describe('bursts', () => {
  test('each call restarts the wait, and every caller gets the result of the last', async () => {
    const fn = echo();
    const debounced = debounce(fn, 10, null);
    const first = debounced('a');
    await pass(9);
    const second = debounced.call('owner', 'b', 2);
    await pass(9);
    expect(fn).not.toHaveBeenCalled();
    await pass(1);
    expect([await first, await second]).toEqual(['b', 'b']);
    expect([fn.mock.calls, fn.mock.contexts]).toEqual([[['b', 2]], ['owner']]);
  });

  test('maxWait counts from the first call of each burst', async () => {
    const fn = echo();
    const debounced = debounce(fn, 10, { maxWait: 12 });
    const calls = [];
    for (let count = 0; count < 7; count++, await pass(5)) calls.push(debounced(count));
    await pass(5);
    expect(await Promise.all(calls)).toEqual([2, 2, 2, 5, 5, 5, 6]);
  });

  test('a call made by fn starts the next burst', async () => {
    const debounced = debounce((n) => (n ? debounced(n - 1) : 'bottom'), 10, { overlap: true });
    const call = debounced(2);
    await pass(30);
    expect(await call).toBe('bottom');
  });

  test('a throw fails every caller, and the next burst starts afresh', async () => {
    const fn = echo().mockImplementationOnce(() => {
      throw failure;
    });
    const debounced = debounce(fn, 10);
    const tickets = [ticketOf(debounced(1)), ticketOf(debounced(2))];
    await pass(10);
    tickets.push(ticketOf(debounced(3)));
    await pass(10);
    const outcomes = tickets.map(({ outcome }) => outcome);
    expect(outcomes).toEqual([{ error: failure }, { error: failure }, { value: 3 }]);
  });

  test.each([
    ['ignores it', () => {}, [failure]],
    ['handles it', (call) => call.catch(() => {}), []],
  ])('a failure is unhandled once at most, when the last caller %s', async (_, use, unhandled) => {
    const debounced = debounce(() => Promise.reject(failure), 10);
    const strays = await catchStrays(() => {
      debounced();
      debounced();
      use(debounced());
      debounced.flush();
    });
    expect(strays.unhandled).toEqual(unhandled);
  });

  test('the stack of an error names the last caller', async () => {
    const debounced = debounce(async () => {
      await flush();
      throw new Error('late');
    }, 10);
    async function waitingCaller() {
      await debounced();
    }
    const calls = [debounced(), waitingCaller()].map((call) => call.catch(({ stack }) => stack));
    await pass(10);
    expect(await calls[1]).toContain('waitingCaller');
  });

  test('tells the function inside which arguments a combinator added', async () => {
    const fn = echo();
    const call = map(['a', 'b'], debounce(memoize(fn), 10));
    await pass(10);
    expect([await call, fn.mock.calls]).toEqual([['b', 'b'], [['b']]]);
  });
});

describe('flush and cancel', () => {
  test.each([10, Infinity])('flush runs a burst that would wait %d ms', async (ms) => {
    const fn = echo();
    const debounced = debounce(fn, ms, { maxWait: 2 * ms, overlap: true });
    const calls = [debounced(1), debounced(2), debounced.flush(), debounced.flush()];
    expect(fn.mock.calls).toEqual([[2]]);
    expect(await Promise.all(calls)).toEqual([2, 2, 2, undefined]);
  });

  test('flush fails as the burst does', async () => {
    const debounced = debounce(() => Promise.reject(failure), 10);
    ticketOf(debounced());
    await expect(debounced.flush()).rejects.toBe(failure);
  });

  test('cancel fails the waiting callers, and those who ignore it come to no harm', async () => {
    const fn = echo();
    const debounced = debounce(fn, 10, { maxWait: 20 });
    const { ticket, signal } = callWithSignal(debounced);
    const { unhandled } = await catchStrays(() => [debounced(), debounced.cancel()]);
    expect(ticket.outcome).toMatchObject({ error: { name: 'AbortError' } });
    expect([unhandled, fn.mock.calls, getEventListeners(signal, 'abort')]).toEqual([[], [], []]);
    debounced('next');
    expect(await debounced.flush()).toBe('next');
  });

  test('cancel leaves a running call alone', async () => {
    const task = manualTask();
    const debounced = debounce(task.run, 10);
    const { ticket, signal } = callWithSignal(debounced);
    await pass(10);
    debounced.cancel();
    await task.succeed('result');
    expect([ticket.outcome, task.handle.signal.aborted]).toEqual([{ value: 'result' }, false]);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

describe('signals', () => {
  test('a call that is aborted already neither joins nor delays the burst', async () => {
    const debounced = debounce(echo(), 10);
    const first = ticketOf(debounced('kept'));
    await pass(5);
    await expect(debounced('late', { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
    await pass(5);
    expect(first.outcome).toEqual({ value: 'kept' });
  });

  test('the arguments of a caller that has left are not used', async () => {
    const debounced = debounce(echo(), 10);
    const [first, second] = ['a', 'b'].map((value) => callWithSignal(debounced, value));
    second.abort();
    await pass(10);
    expect([first.ticket.outcome, second.ticket.outcome]).toEqual([
      { value: 'a' },
      { error: reason },
    ]);
  });

  test('a burst that every caller has left runs nothing, and has no timer', async () => {
    const fn = echo();
    callWithSignal(debounce(fn, 10, { maxWait: 20 })).abort();
    expect([vi.getTimerCount(), fn.mock.calls]).toEqual([0, []]);
  });

  test('a flush from an earlier listener of the abort runs nothing', async () => {
    const fn = echo();
    const debounced = debounce(fn, 10);
    const controller = new AbortController();
    const tickets = [];
    controller.signal.addEventListener('abort', () => tickets.push(ticketOf(debounced.flush())));
    tickets.push(ticketOf(debounced({ signal: controller.signal })));
    controller.abort(reason);
    await flush();
    expect(tickets).toEqual([{ outcome: { error: reason } }, { outcome: { value: undefined } }]);
    expect(fn).not.toHaveBeenCalled();
  });

  test("fn's signal aborts only when every caller has left, and the next burst goes on", async () => {
    const task = manualTask();
    const debounced = debounce(task.run, 10, { overlap: true });
    const [first, second] = [callWithSignal(debounced), callWithSignal(debounced)];
    debounced.flush();
    const { signal } = task.handle;
    debounced();
    second.abort();
    await flush();
    expect([first.ticket.outcome, second.ticket.outcome]).toEqual([undefined, { error: reason }]);
    expect(signal.aborted).toBe(false);
    first.abort();
    await pass(10);
    expect([signal.reason, task.starts]).toEqual([reason, 2]);
  });
});

describe('as a step of a saga', () => {
  function start(wrap = (fn) => fn) {
    const task = manualTask();
    const down = vi.fn();
    const controller = new AbortController();
    const work = wrap((...args) => task.run(args.at(-1)));
    const ticket = ticketOf(
      saga([{ up: debounce(work, 10), down }], { signal: controller.signal }),
    );
    return { task, down, ticket, abort: () => controller.abort(reason) };
  }

  test('an abort before fn runs ends the step at once', async () => {
    const { task, down, ticket, abort } = start();
    abort();
    await flush();
    expect([ticket.outcome, task.starts, down.mock.calls]).toEqual([{ error: reason }, 0, []]);
  });

  test.each([
    ['fn', undefined],
    ['a wrapper around fn', (fn) => withRetry(withRetry(fn))],
  ])('an abort waits for %s, and its result is undone', async (_, wrap) => {
    const { task, down, ticket, abort } = start(wrap);
    await pass(10);
    abort();
    await flush();
    expect([ticket.outcome, task.handle.signal.reason]).toEqual([undefined, reason]);
    await task.succeed('made');
    expect([ticket.outcome, down.mock.calls[0][0]]).toEqual([{ error: reason }, 'made']);
  });

  test('if fn then fails, nothing is undone', async () => {
    const { task, down, ticket, abort } = start();
    await pass(10);
    abort();
    await task.fail(failure);
    expect([ticket.outcome, down.mock.calls]).toEqual([{ error: reason }, []]);
  });
});

test.each([
  [[1, 10], TypeError, 'fn must be a function, got 1'],
  [[echo()], TypeError, 'ms must be a number of milliseconds, 0 or more, got undefined'],
  [[echo(), 1, 5], TypeError, 'options must be an object such as { maxWait: 1000 }, got 5'],
  [
    [echo(), 1, { maxWait: -1 }],
    RangeError,
    'maxWait must be a number of milliseconds, 0 or more, got -1',
  ],
])('refuses bad arguments, case %#', (args, type, message) => {
  expect(() => debounce(...args)).toThrow(type(`debounce: ${message}`));
});

test('refuses an unknown option', () => {
  expect(() => debounce(echo(), 10, { maxWait: 20, immediate: true })).toThrow(
    'debounce: unknown option "immediate". The options are maxWait, leading, trailing, overlap.',
  );
});
