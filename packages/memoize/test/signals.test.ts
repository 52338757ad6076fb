import { getEventListeners } from 'node:events';
import { catchStrays, deepProxy, flush, manualTask, ticketOf } from '@asynclets/dev/testing';
import { map } from '@asynclets/map';
import { memoize } from '@asynclets/memoize';
import { withRetry } from '@asynclets/retry';
import { saga } from '@asynclets/saga';
import { afterEach, describe, expect, test, vi } from 'vitest';

const failure = new Error('failure');
const reason = new Error('reason');
const key = (id) => id;

afterEach(() => void vi.useRealTimers());

/** A memoized function, and the task of each load that it has started. */
function create(options = {}, wrap = (fn) => fn) {
  const tasks = [];
  const fn = (_id, carrier) => {
    tasks.push(manualTask());
    return tasks.at(-1).run(carrier);
  };
  return { tasks, memoized: memoize(wrap(fn), { key, ...options }) };
}

function withSignal(call) {
  const controller = new AbortController();
  const { signal } = controller;
  const ticket = ticketOf(call(signal));
  const abort = () => {
    controller.abort(reason);
    return flush();
  };
  return { ticket, signal, abort };
}

const ask = (memoized) => withSignal((signal) => memoized(1, { signal, page: 2 }));

describe('callers with a signal each', () => {
  test.each([0, 1])('only caller %i, who aborts, fails', async (index) => {
    const { memoized, tasks } = create();
    const callers = [ask(memoized), ask(memoized)];
    await callers[index].abort();
    expect(callers[index].ticket.outcome).toEqual({ error: reason });
    expect(tasks[0].handle).toMatchObject({ page: 2, signal: { aborted: false } });
    await tasks[0].succeed('result');
    const hit = ask(memoized);
    await flush();
    const other = callers[1 - index];
    expect([other.ticket.outcome, hit.ticket.outcome]).toEqual(Array(2).fill({ value: 'result' }));
    expect([tasks.length, getEventListeners(other.signal, 'abort')]).toEqual([1, []]);
  });

  test.each(['fail', 'succeed'])(
    'when all have left, the load is aborted and forgotten, though it may yet %s',
    async (ending) => {
      const { memoized, tasks } = create({ cacheErrors: true });
      const { unhandled } = await catchStrays(async () => {
        for (const caller of [ask(memoized), ask(memoized)]) await caller.abort();
        expect(tasks[0].handle.signal.reason).toBe(reason);
        const later = ask(memoized);
        await tasks[0][ending](reason);
        expect([later.ticket.outcome, memoized.cache.size]).toEqual([undefined, 0]);
        await tasks[1].succeed('fresh');
      });
      expect([unhandled, memoized.cache.peek(1)]).toEqual([[], 'fresh']);
    },
  );

  test('giving up a deleted load leaves the next one alone', async () => {
    const { memoized, tasks } = create();
    const first = ask(memoized);
    memoized.delete(1);
    ask(memoized);
    await first.abort();
    await tasks[1].succeed('second');
    expect([tasks[0].handle.signal.aborted, memoized.cache.peek(1)]).toEqual([true, 'second']);
  });

  test('a failure goes to every caller', async () => {
    const { memoized, tasks } = create();
    const callers = [ask(memoized), ask(memoized)];
    await tasks[0].fail(failure);
    expect(callers.map(({ ticket }) => ticket.outcome)).toEqual(Array(2).fill({ error: failure }));
  });

  test.each([
    ['a call', (memoized) => memoized(1)],
    ['a get from the cache', (memoized) => memoized.cache.get(1)],
  ])('%s with no signal keeps the load going', async (_, join) => {
    const { memoized, tasks } = create();
    const first = ask(memoized);
    const staying = join(memoized);
    await first.abort();
    await tasks[0].succeed('result');
    expect([tasks[0].handle.signal.aborted, await staying]).toEqual([false, 'result']);
  });

  test('one can leave a load that was started without a signal', async () => {
    const { memoized, tasks } = create();
    memoized(1);
    const leaving = ask(memoized);
    await leaving.abort();
    const staying = ask(memoized);
    await tasks[0].succeed('result');
    expect([leaving.ticket.outcome, staying.ticket.outcome, memoized.cache.peek(1)]).toEqual([
      { error: reason },
      { value: 'result' },
      'result',
    ]);
  });

  test('a task of a combinator counts as a caller that can leave', async () => {
    const { memoized, tasks } = create();
    const callers = [ask(memoized), withSignal((signal) => map([1], memoized, { signal }))];
    await callers[0].abort();
    expect(tasks[0].handle.signal.aborted).toBe(false);
    await callers[1].abort();
    expect(tasks[0].handle.signal.aborted).toBe(true);
  });

  test('a signal that is aborted already starts nothing', async () => {
    const { memoized, tasks } = create();
    await expect(memoized(1, { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
    expect(tasks).toEqual([]);
  });

  test('a call for its own key fails, and does not hang', async () => {
    const loop = memoize((id, options) => loop(id, options), { key });
    const { signal } = new AbortController();
    await expect(loop(1, { signal })).rejects.toThrow('a load cannot get its own key');
  });
});

describe('a caller whose owner waits', () => {
  function startSaga(memoized) {
    const down = vi.fn();
    const up = (...args) => memoized(1, { signal: args.at(-1).signal });
    return { down, ...withSignal((signal) => saga([{ up, down }], { signal })) };
  }

  test.each([
    ['succeed', ['made']],
    ['fail', []],
  ])('waits for the load to %s', async (ending, undone) => {
    const { memoized, tasks } = create();
    const { down, ticket, abort } = startSaga(memoized);
    await abort();
    expect([ticket.outcome, tasks[0].handle.signal.aborted]).toEqual([undefined, true]);
    await tasks[0][ending]('made');
    expect([ticket.outcome, down.mock.calls.map(([value]) => value)]).toEqual([
      { error: reason },
      undone,
    ]);
  });

  test('waits through wrappers, even if it joined the load late', async () => {
    const { memoized, tasks } = create({}, (fn) => withRetry(withRetry(fn)));
    const first = ask(memoized);
    const { down, ticket, abort } = startSaga(memoized);
    await abort();
    await first.abort();
    expect([first.ticket.outcome, ticket.outcome]).toEqual([{ error: reason }, undefined]);
    await tasks[0].succeed('made');
    expect(down.mock.calls[0][0]).toBe('made');
  });
});

test.each([
  ['without a signal', undefined],
  ['with a signal', { signal: new AbortController().signal }],
])('an error names the first caller in its stack, %s', async (_, options) => {
  const fail = async () => {
    await flush();
    throw new Error('late');
  };
  const memoized = memoize(fail, { key });
  async function waitingCaller() {
    await memoized(1, options);
  }
  const [outcome] = await Promise.allSettled([waitingCaller(), memoized(1, options)]);
  expect(outcome.reason.stack).toContain('waitingCaller');
});

test('ttl can be a function of the result, and the cache works behind a proxy', async () => {
  vi.useFakeTimers();
  const memoized = memoize(async (life) => ({ life }), { ttl: ({ life }) => life });
  await Promise.all([memoized(20), memoized(10)]);
  vi.advanceTimersByTime(10);
  const { cache } = deepProxy(memoized);
  expect([cache.has(10), await cache.get(20), cache.size]).toEqual([false, { life: 20 }, 1]);
});
