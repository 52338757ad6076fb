// Corners of the mini kernels that random programs seldom or never reach. Each runs on both entries.
import { catchStrays, countAlive, flush } from '@asynclets/dev/testing';
import * as full from 'asynclets';
import * as mini from 'asynclets/mini';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const { deferred, saga } = full;
const never = () => new Promise(() => {});
const iterableOf = (iterator, fields) => ({ ...fields, [Symbol.iterator]: () => iterator });

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** Runs `up` as the one step of a saga that is aborted at once. */
function inAbortedSaga(up) {
  const controller = new AbortController();
  const down = vi.fn();
  const failure = saga([{ up, down }], { signal: controller.signal }).catch((error) => error);
  controller.abort('stop');
  return { failure, down };
}

test.each([0, 1_000_000])('a late failure of task %i of 1,000,001 fails mini map', async (at) => {
  const late = deferred();
  const settled = Promise.resolve(1);
  const result = mini.map(Array(1_000_001).fill(0), (_, index) => (index === at ? late : settled));
  await flush();
  late.reject('late');
  expect(await result.then(() => 'resolved', String)).toBe('late');
});

describe.each([
  ['mini', mini],
  ['full', full],
])('in the %s entry', (_, library) => {
  const { debounce, limiter, map, race, retry, runParallel, runSeries, sleep, timeout } = library;

  describe('map', () => {
    test.each([{ concurrency: 2 }, { limit: 2, concurrency: 2 }])(
      'runs two tasks under %o',
      (options) => {
        const task = vi.fn(never);
        map([1, 2, 3, 4], task, options);
        expect(task).toHaveBeenCalledTimes(2);
      },
    );

    test('does not read the value of the result that ends an iterator', async () => {
      const value = vi.fn();
      const steps = [{ value: 1 }, Object.defineProperty({ done: true }, 'value', { get: value })];
      expect(await map(iterableOf({ next: () => steps.shift() }), String)).toEqual(['1']);
      expect(value).not.toHaveBeenCalled();
    });

    test.each([
      ['is no object', 5],
      ['has a value that throws', Object.defineProperty({}, 'value', { get: () => null.value })],
    ])('fails, and leaves the iterator open, if a result %s', async (_, step) => {
      const steps = [step, { done: true }];
      const iterator = { next: () => steps.shift(), return: vi.fn() };
      await expect(map(iterableOf(iterator), String)).rejects.toThrow(TypeError);
      expect(iterator.return).not.toHaveBeenCalled();
    });

    test("is undone by a saga when a Set's size says that all its work is done", async () => {
      const work = deferred();
      const { failure, down } = inAbortedSaga((context) =>
        map(new Set([1]), () => work, { ...context, limit: 1 }),
      );
      work.resolve('made');
      expect([await failure, down.mock.calls]).toEqual(['stop', [[['made']]]]);
    });

    test('gives a saga no result if its source fails to close', async () => {
      const work = deferred();
      const iterator = { next: () => ({ value: 1 }), return: () => null.close };
      const { failure, down } = inAbortedSaga((context) =>
        map(iterableOf(iterator, { size: 1 }), () => work, { ...context, limit: 1 }),
      );
      work.resolve('made');
      expect([await failure, down.mock.calls]).toEqual(['stop', []]);
    });
  });

  test('a plain value does not win a race over a settled promise before it', async () => {
    expect(await race([Promise.resolve('first'), 'second'])).toBe('first');
  });

  describe('a call that ends early', () => {
    test('does not wait for the losers of a race, even in a saga', async () => {
      const steps = [(context) => race([never, async () => 'won'], context)];
      expect(await saga(steps)).toEqual(['won']);
    });

    test('does not wait for its other tasks in a slot, if one of them has failed', async () => {
      const tasks = [never, () => Promise.reject('down')];
      await expect(limiter(1)((slot) => library.parallel(tasks, slot))).rejects.toBe('down');
    });

    test('does not abort a signal that is first read after its task has finished', async () => {
      const finished = vi.fn();
      const tasks = [finished, () => Promise.reject('down')];
      await expect(library.parallel(tasks)).rejects.toBe('down');
      expect(finished.mock.calls[0][0].signal.aborted).toBe(false);
    });

    test('closes a source that aborts it only when that source has yielded', async () => {
      const controller = new AbortController();
      const closed = vi.fn();
      function* source() {
        try {
          yield 1;
          controller.abort('stop');
          yield 2;
        } finally {
          closed();
        }
      }
      const task = vi.fn(never);
      await expect(map(source(), task, { signal: controller.signal })).rejects.toBe('stop');
      expect([closed.mock.calls.length, task.mock.calls.length]).toEqual([1, 1]);
    });

    test('aborts a task that aborts the call only when that task has returned', async () => {
      const controller = new AbortController();
      let wasAborted;
      const task = (_item, _index, { signal }) => {
        controller.abort('stop');
        wasAborted = signal.aborted;
        return never();
      };
      await expect(map([1], task, { signal: controller.signal })).rejects.toBe('stop');
      expect(wasAborted).toBe(false);
    });

    test("keeps a task's error if the source then fails to close", async () => {
      const iterator = { next: () => ({ value: 1 }), return: () => null.close };
      const result = map(iterableOf(iterator), () => Promise.reject('down'), { limit: 1 });
      await expect(result).rejects.toBe('down');
    });

    test("gives the abort's reason if a saga's step fails after the deadline too", async () => {
      const late = () => new Promise((_, reject) => setTimeout(reject, 9, 'late'));
      const up = vi.fn((context) => timeout(late, 5, context));
      inAbortedSaga(up);
      await vi.advanceTimersByTimeAsync(9);
      await expect(up.mock.results[0].value).rejects.toBe('stop');
    });
  });

  describe('a task with done that throws', () => {
    const throwing = (dones) => (done) => {
      dones.push(done);
      throw 'thrown';
    };

    test('keeps runParallel from starting the rest', async () => {
      const next = vi.fn();
      const error = await new Promise((end) => runParallel([throwing([]), next], end));
      expect([error, next.mock.calls]).toEqual(['thrown', []]);
    });

    test('cannot start the rest of a series by calling done later', async () => {
      const [dones, next] = [[], vi.fn()];
      await new Promise((end) => runSeries([throwing(dones), next], end));
      dones[0]();
      expect(next).not.toHaveBeenCalled();
    });
  });

  describe('limiter', () => {
    test('stays locked while a task that lost a race runs on inside a retry', async () => {
      const lock = limiter(1);
      const first = deferred();
      const second = vi.fn();
      await race([(context) => lock((slot) => retry(() => first, slot), context), async () => {}]);
      const next = lock(second);
      await flush();
      expect(second).not.toHaveBeenCalled();
      first.resolve();
      await next;
      expect(second).toHaveBeenCalledOnce();
    });

    test.each([0, 1, 2, 3, 4, 5, 6, 7, 8])(
      'keeps its order for a call that comes %d microtasks after two slots come free',
      async (microtasks) => {
        const run = limiter(2);
        const gate = deferred();
        const started = [];
        for (const task of [() => gate, () => gate, () => started.push('waited')]) run(task);
        await flush();
        gate.resolve();
        for (let left = microtasks; left; left--) await undefined;
        await run(() => started.push('late'));
        expect(started).toEqual(['waited', 'late']);
      },
    );

    test('never starts a task inside one that has waited', async () => {
      const run = limiter(2);
      const steps = [];
      const nest = () => {
        run(() => steps.push('inner'));
        steps.push('outer');
      };
      await Promise.all([run(async () => {}), run(async () => {}), run(nest)]);
      await flush();
      expect(steps).toEqual(['outer', 'inner']);
    });
  });

  describe('retry', () => {
    async function timesOfAttempts(options) {
      vi.spyOn(Math, 'random').mockReturnValue(0);
      const start = performance.now();
      const times = [];
      const task = () => Promise.reject(times.push(performance.now() - start));
      await Promise.all([retry(task, options).catch(() => {}), vi.runAllTimersAsync()]);
      return times;
    }

    test('makes 5 attempts by default, from a backoff of 100 ms', async () => {
      expect(await timesOfAttempts()).toEqual([0, 50, 150, 350, 750]);
    });

    test('caps its backoff at 30 seconds', async () => {
      const times = await timesOfAttempts({ attempts: 4, delay: 20_000 });
      expect(times).toEqual([0, 10_000, 25_000, 40_000]);
    });

    test.each(['the task', 'shouldRetry'])('calls no more hooks once %s aborts', async (who) => {
      const controller = new AbortController();
      const called = [];
      const hook = (name, value) => () => {
        called.push(name);
        if (name === who) controller.abort('stop');
        return value();
      };
      const result = retry(
        hook('the task', () => Promise.reject('down')),
        {
          shouldRetry: hook('shouldRetry', () => true),
          delay: hook('delay', () => 5),
          signal: controller.signal,
        },
      );
      await expect(result).rejects.toBe('stop');
      await flush();
      expect([called.at(-1), vi.getTimerCount()]).toEqual([who, 0]);
    });
  });

  describe('timeout on a promise', () => {
    test('gives its value, or a TimeoutError', async () => {
      const results = Promise.allSettled([timeout(Promise.resolve(1), 5), timeout(never(), 5)]);
      await vi.advanceTimersByTimeAsync(5);
      expect(await results).toMatchObject([{ value: 1 }, { reason: { name: 'TimeoutError' } }]);
    });

    test('is not waited for by a saga', async () => {
      const { failure } = inAbortedSaga((context) => timeout(never(), 5, context));
      expect([await failure, vi.getTimerCount()]).toEqual(['stop', 0]);
    });

    test('handles its rejection even if the call is aborted already', async () => {
      const { unhandled } = await catchStrays(async () => {
        const result = timeout(Promise.reject('late'), 5, { signal: AbortSignal.abort('stop') });
        await expect(result).rejects.toBe('stop');
      });
      expect([unhandled, vi.getTimerCount()]).toEqual([[], 0]);
    });

    test('gives a saga no result after an abort that it has not heard', async () => {
      const work = deferred();
      const { failure, down } = inAbortedSaga((context) => {
        context.signal.addEventListener('abort', (event) => event.stopImmediatePropagation());
        return timeout(work, 5, context);
      });
      work.resolve('not ours');
      expect([await failure, down.mock.calls]).toEqual(['stop', []]);
    });
  });

  test.each([
    ['sleep', (ms, onTime) => sleep(ms).then(onTime)],
    ['timeout', (ms, onTime) => timeout(never, ms).catch(onTime)],
    [
      'retry',
      (ms, onTime) =>
        retry((c) => (c.attempt > 1 ? onTime() : Promise.reject()), { delay: () => ms }),
    ],
    ['debounce', (ms, onTime) => debounce(onTime, ms)()],
    ['latest', (delay, onTime) => library.latest(onTime, { delay })()],
  ])('%s rounds its wait up', async (_, wait) => {
    const onTime = vi.fn();
    wait(2.5, onTime);
    await vi.advanceTimersByTimeAsync(2);
    expect(onTime).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1);
    expect(onTime).toHaveBeenCalledOnce();
  });

  test('an abort of sleep clears its timer', async () => {
    const controller = new AbortController();
    const nap = sleep(5, { signal: controller.signal }).catch(String);
    controller.abort('stop');
    expect([await nap, vi.getTimerCount()]).toEqual(['stop', 0]);
  });

  describe('debounce', () => {
    test('makes a burst wait for its pause when the save before it ends', async () => {
      const saving = deferred();
      const save = debounce(() => saving, 10, { overlap: false });
      save(1);
      save.flush();
      save(2);
      saving.resolve();
      await flush();
      expect(save.pending).toBe(true);
    });

    test('makes one failure one unhandled rejection', async () => {
      const save = debounce(() => Promise.reject('down'), 10);
      const { unhandled } = await catchStrays(() => [save(1), save(2), save.flush()]);
      expect(unhandled).toEqual(['down']);
    });

    test('runs a burst whose maxWait has passed, though no timer has fired', () => {
      const now = vi.spyOn(performance, 'now');
      const fn = vi.fn();
      const save = debounce(fn, 10, { maxWait: 30 });
      for (let time = 0; time <= 70; time += 5) {
        now.mockReturnValue(time);
        save(time);
      }
      expect(fn.mock.calls).toEqual([[30], [65]]);
    });

    test('holds only the last arguments, and none once it has run', async () => {
      const save = debounce(() => {}, 10);
      const references = Array.from({ length: 5 }, () => {
        const draft = {};
        save(draft);
        return new WeakRef(draft);
      });
      expect(await countAlive(references, 1)).toBe(1);
      await save.flush();
      expect(await countAlive(references)).toBe(0);
    });

    test('holds no result', async () => {
      const save = debounce(() => ({}), 10);
      save();
      const reference = new WeakRef(await save.flush());
      expect([await countAlive([reference]), save.pending]).toEqual([0, false]);
    });

    test('settles a flush after the running save, even if its burst is cancelled', async () => {
      const saving = deferred();
      const save = debounce(() => saving, 10, { overlap: false });
      save(1);
      save.flush();
      const dropped = save(2).catch(({ name }) => name);
      const flushed = save.flush().catch(({ name }) => name);
      save.cancel();
      await flush();
      expect([await dropped, await Promise.race([flushed, 'waits'])]).toEqual([
        'AbortError',
        'waits',
      ]);
      saving.resolve();
      expect(await flushed).toBe('AbortError');
    });
  });
});
