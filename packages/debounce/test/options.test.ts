import { debounce } from '@asynclets/debounce';
import { catchStrays, countAlive, flush } from '@asynclets/dev/testing';
import { deferred, saga, withTimeout } from 'asynclets';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.clearAllTimers();
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const tick = (ms) => vi.advanceTimersByTimeAsync(ms);

/** A save that the test finishes. */
function manual(options) {
  const saves = new Map();
  const save = debounce(
    (version, given?) => {
      saves.set(version, Object.assign(deferred(), { signal: given?.signal }));
      return saves.get(version);
    },
    10,
    options,
  );
  return { save, saves, written: () => [...saves.keys()] };
}

describe('the arguments that a burst holds', () => {
  const { signal } = new AbortController();
  const own = () => ({ signal: new AbortController().signal });

  test.each([
    ['no signal', () => undefined, 1],
    ['one shared signal', () => ({ signal }), 1],
    ['a signal each, as any of them may come last', own, 20],
    ['a signal each, until one has none', (index) => (index === 17 ? undefined : own()), 3],
  ])('with %s', async (_, optionsFor, held) => {
    const save = debounce(() => {}, 10);
    const references = Array.from({ length: 20 }, (_, index) => {
      const draft = {};
      save(draft, optionsFor(index));
      return new WeakRef(draft);
    });
    expect(await countAlive(references)).toBe(held);
    await save.flush();
    expect(await countAlive(references)).toBe(0);
  });

  test('of calls that share a signal, none is used once it aborts', async () => {
    const controller = new AbortController();
    const save = debounce((version) => version, 10);
    const first = save(1);
    for (const version of [2, 3]) save(version, { signal: controller.signal }).catch(() => {});
    controller.abort();
    await tick(10);
    expect(await first).toBe(1);
  });
});

test('a call that finds maxWait passed runs the burst, though no timer has fired', async () => {
  const now = vi.spyOn(performance, 'now');
  const fn = vi.fn();
  const save = debounce(fn, 10, { maxWait: 30 });
  for (let time = 0; time <= 70; time += 5) {
    now.mockReturnValue(time);
    save(time);
  }
  expect(fn.mock.calls).toEqual([[30], [65]]);
});

test('with maxWait 0, calls in a row still share a burst', async () => {
  const save = debounce((version) => version, 10, { maxWait: 0 });
  const calls = [save(1), save(2)];
  await tick(0);
  expect(await Promise.all(calls)).toEqual([2, 2]);
});

test.each([
  ['waits', 0],
  ['runs', 10],
])(
  'ignored calls that share a signal are one unhandled rejection, while the burst %s',
  async (_, ms) => {
    const { save } = manual({});
    const controller = new AbortController();
    const { unhandled } = await catchStrays(async () => {
      for (const version of [1, 2, 3, 4]) save(version, { signal: controller.signal });
      await tick(ms);
      controller.abort('stop');
    });
    expect(unhandled).toEqual(['stop']);
  },
);

test('pending is true while a burst waits', async () => {
  const { save } = manual({});
  const seen = [save.pending];
  for (const step of [() => save(1), () => tick(10), () => save(2), save.cancel]) {
    step();
    await flush();
    seen.push(save.pending);
  }
  expect(seen).toEqual([false, true, false, true, false]);
});

describe('overlap: false', () => {
  test.each(['resolve', 'reject'])(
    'ten edits during one slow save write 1 and 10, if it should %s',
    async (how) => {
      const { save, saves, written } = manual({ overlap: false });
      const calls = [];
      for (let version = 1; version <= 10; version++) {
        calls.push(save(version).catch((error) => error));
        await tick(20);
      }
      expect([written(), save.pending]).toEqual([[1], true]);
      saves.get(1)[how]('first');
      await flush();
      expect([written(), save.pending, vi.getTimerCount()]).toEqual([[1, 10], false, 0]);
      saves.get(10).resolve('last');
      expect(await Promise.all(calls)).toEqual(['first', ...Array(9).fill('last')]);
    },
  );

  test('a burst that starts when the running call ends leaves no timer behind', async () => {
    const { save, saves, written } = manual({ overlap: false, maxWait: 50 });
    save(1);
    await tick(10);
    save(2);
    await tick(10);
    save(3);
    saves.get(1).resolve();
    await flush();
    expect([written(), vi.getTimerCount()]).toEqual([[1, 3], 0]);
  });

  test('a burst that is not due yet still waits for its pause', async () => {
    const { save, saves, written } = manual({ overlap: false });
    save(1);
    await tick(10);
    save(2);
    saves.get(1).resolve();
    await tick(9);
    expect(written()).toEqual([1]);
    await tick(1);
    expect(written()).toEqual([1, 2]);
  });

  test('flush waits for the running call, and then for the burst', async () => {
    const { save, saves, written } = manual({ overlap: false });
    save(1);
    const flushes = [save.flush(), save.flush()];
    save(2);
    flushes.push(save.flush(), save.flush());
    await flush();
    expect(written()).toEqual([1]);
    saves.get(1).resolve('one');
    await flush();
    saves.get(2).resolve('two');
    expect(await Promise.all(flushes)).toEqual(['one', 'one', 'two', 'two']);
  });

  test('an aborted call that still runs holds the next back, and a flush of an emptied burst waits for it', async () => {
    const { save, saves, written } = manual({ overlap: false });
    const [first, second] = [new AbortController(), new AbortController()];
    save(1, { signal: first.signal }).catch(() => {});
    await tick(10);
    first.abort();
    save(2, { signal: second.signal }).catch(() => {});
    const flushed = save.flush();
    second.abort();
    await flush();
    expect([saves.get(1).signal.aborted, await Promise.race([flushed, 'waiting'])]).toEqual([
      true,
      'waiting',
    ]);
    saves.get(1).resolve('one');
    expect([await flushed, written()]).toEqual(['one', [1]]);
  });

  test('a burst that empties as it starts holds nothing back', async () => {
    const { save, written } = manual({ overlap: false });
    const controller = new AbortController();
    controller.signal.addEventListener('abort', () => save.flush());
    save(1, { signal: controller.signal }).catch(() => {});
    controller.abort();
    save(2);
    await tick(10);
    expect(written()).toEqual([2]);
  });

  test('a flush by the caller of a save that has just failed gives nothing', async () => {
    const { save, saves } = manual({ overlap: false });
    const flushed = save(1).catch(() => save.flush());
    await tick(10);
    saves.get(1).reject('handled');
    expect(await flushed).toBeUndefined();
  });

  test('cancel drops a burst that is due', async () => {
    const { save, saves, written } = manual({ overlap: false });
    save(1);
    await tick(10);
    save(2);
    const flushed = save.flush();
    save.cancel();
    saves.get(1).resolve();
    await expect(flushed).rejects.toMatchObject({ name: 'AbortError' });
    await flush();
    expect(written()).toEqual([1]);
  });
});

describe('leading: true', () => {
  test('the first call runs at once, and the last at the end if there were more', async () => {
    const fn = vi.fn((version) => version);
    const save = debounce(fn, 10, { leading: true });
    const calls = [save(1)];
    expect([fn.mock.calls, save.pending]).toEqual([[[1]], false]);
    await tick(10);
    calls.push(save(2), save(3), save(4));
    await tick(10);
    expect([await Promise.all(calls), fn.mock.calls.flat(), vi.getTimerCount()]).toEqual([
      [1, 2, 4, 4],
      [1, 2, 4],
      0,
    ]);
  });

  test.each([1, 7, 30, 60, 99])(
    'with maxWait it is a throttle, for a call every %d ms',
    async (gap) => {
      const times = [];
      const start = performance.now();
      const save = debounce(() => times.push(performance.now() - start), 100, {
        leading: true,
        maxWait: 100,
      });
      for (let time = 0; time < 400; time += gap) {
        save();
        await tick(gap);
      }
      await tick(300);
      expect(times.slice(0, 4)).toEqual([0, 100, 200, 300]);
      expect(times.filter((time) => time % 100)).toEqual([]);
      expect(vi.getTimerCount()).toBe(0);
    },
  );

  test("a throttle's runs stay apart if the timer for a pause overtakes that for maxWait", async () => {
    const setTimer = setTimeout;
    // The first timer is late by a millisecond, as a real one can be.
    vi.spyOn(globalThis, 'setTimeout').mockImplementationOnce((fn, ms) => setTimer(fn, ms + 1));
    const start = performance.now();
    const times = [];
    const save = debounce(() => times.push(performance.now() - start), 100, {
      leading: true,
      maxWait: 100,
    });
    save();
    save();
    await tick(101);
    save();
    await tick(300);
    expect(times).toEqual([0, 101, 201]);
  });

  test('with overlap: false, a first call waits for the running one', async () => {
    const { save, saves, written } = manual({ leading: true, overlap: false });
    save(1);
    await tick(20);
    save(2);
    save(3);
    expect(written()).toEqual([1]);
    saves.get(1).resolve();
    await flush();
    expect(written()).toEqual([1, 3]);
  });

  test('a call that leaves does not make the next one the first', async () => {
    const { save, written } = manual({ leading: true });
    const controller = new AbortController();
    save(1);
    save(2, { signal: controller.signal }).catch(() => {});
    controller.abort();
    save(3);
    expect(written()).toEqual([1]);
  });
});

describe('trailing: false', () => {
  const guard = { leading: true, trailing: false, overlap: true };

  test.each(['resolve', 'reject'])(
    "later callers get the first call's outcome, before and after it should %s",
    async (how) => {
      const { save, saves, written } = manual(guard);
      const calls = [save(1), save(2)].map((call) => call.catch(String));
      saves.get(1)[how]('first');
      await tick(9);
      calls.push(save(3).catch(String));
      await tick(9);
      calls.push(save(4).catch(String));
      expect(save.pending).toBe(false);
      await tick(10);
      expect(await Promise.all(calls)).toEqual(Array(4).fill('first'));
      expect([written(), vi.getTimerCount()]).toEqual([[1], 0]);
      save(5);
      expect(written()).toEqual([1, 5]);
    },
  );

  test.each([
    ['its timer fires', () => tick(5)],
    [
      'no timer can fire',
      () => vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 5),
    ],
  ])('a call runs again once maxWait has passed, if %s', async (_, pass) => {
    const { save, written } = manual({ ...guard, maxWait: 20 });
    for (let version = 0; version < 10; version++, await pass()) save(version);
    expect(written()).toEqual([0, 4, 8]);
  });

  test("the run is aborted only when all its callers' signals are", async () => {
    const { save, saves } = manual(guard);
    const controllers = [new AbortController(), new AbortController()];
    const calls = controllers.map(({ signal }, index) => save(index, { signal }).catch(String));
    controllers[0].abort('first');
    expect([await calls[0], saves.get(0).signal.aborted]).toEqual(['first', false]);
    controllers[1].abort('second');
    expect([await calls[1], saves.get(0).signal.reason]).toEqual(['second', 'second']);
  });

  test('with overlap: false, the first call that has not left runs when the save ends', async () => {
    const { save, saves, written } = manual({ ...guard, overlap: false });
    const controller = new AbortController();
    save(1);
    await tick(20);
    save(2, { signal: controller.signal }).catch(() => {});
    const calls = [save(3), save(4)];
    controller.abort();
    saves.get(1).resolve();
    await flush();
    calls.push(save(5));
    saves.get(3).resolve('three');
    await tick(20);
    expect([await Promise.all(calls), written()]).toEqual([Array(3).fill('three'), [1, 3]]);
  });

  test('a call runs afresh once every caller of the run has left', async () => {
    const { save, saves } = manual(guard);
    const controller = new AbortController();
    save(1, { signal: controller.signal }).catch(() => {});
    controller.abort();
    const second = save(2);
    saves.get(2).resolve('two');
    expect(await second).toBe('two');
  });

  test('cancel lets the next call run', () => {
    const { save, written } = manual(guard);
    save(1);
    save.cancel();
    save(2);
    expect(written()).toEqual([1, 2]);
  });

  test('is refused without leading', () => {
    expect(() => debounce(() => {}, 10, { trailing: false })).toThrow(
      new TypeError('debounce: leading must be true if trailing is false, got false'),
    );
  });
});

describe.each([{ leading: true }, { leading: true, trailing: false }, { overlap: false }])(
  'with %o',
  (options) => {
    test('a saga waits for the save and undoes it', async () => {
      const { save, saves } = manual(options);
      const controller = new AbortController();
      const down = vi.fn();
      const steps = [{ up: (context) => save(1, context), down }];
      const failure = saga(steps, { signal: controller.signal }).catch((error) => error);
      await tick(10);
      controller.abort('stop');
      saves.get(1).resolve('saved');
      expect([await failure, down.mock.calls]).toEqual(['stop', [['saved']]]);
    });

    test("a wrapper's deadline aborts the save", async () => {
      const { save, saves } = manual(options);
      const failure = withTimeout(save, 15)(1, { signal: undefined }).catch((error) => error);
      await tick(15);
      expect(saves.get(1).signal.reason).toBe(await failure);
    });
  },
);

test.each(['leading', 'trailing', 'overlap'])('%s must be a boolean', (key) => {
  expect(() => debounce(() => {}, 10, { [key]: 1 })).toThrow(`debounce: ${key} must be a boolean`);
});
