import { getEventListeners } from 'node:events';
import { catchStrays, countAlive, flush } from '@asynclets/dev/testing';
import defaultExport, { latest } from '@asynclets/latest';
import { deferred, promisify, saga, withRetry, withTimeout } from 'asynclets';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { theCaller } from '../../dev/testing/stack-traces.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  const timers = vi.getTimerCount();
  vi.useRealTimers();
  expect(timers).toBe(0);
});

/** A search whose replies the test gives, by input. */
function manual(options?) {
  const runs = {};
  const search = latest((input: string, { signal }) => {
    runs[input] = Object.assign(deferred(), { signal });
    return runs[input];
  }, options);
  return { runs, search };
}

const outcomes = async (...calls) =>
  (await Promise.allSettled(calls)).map(({ value, reason }) => value ?? reason.name ?? reason);

test('is the default export', () => expect(defaultExport).toBe(latest));

test.each(['resolve', 'reject'])('a slow reply is dropped if it should %s', async (how) => {
  const { runs, search } = manual();
  const calls = [search('c'), search('ca'), search('cat')];
  expect(Object.values(runs).map(({ signal }) => signal.reason?.name)).toEqual([
    'AbortError',
    'AbortError',
    undefined,
  ]);
  runs.c[how]('c');
  await flush();
  runs.cat.resolve('cat');
  expect(await Promise.all(calls)).toEqual(['cat', 'cat', 'cat']);
  const next = search('dog');
  runs.dog.resolve('dog');
  expect([await next, runs.cat.signal.aborted]).toEqual(['dog', false]);
});

test('every caller gets a failure, and only the newest must handle it', async () => {
  const { runs, search } = manual();
  const calls = [search('a'), search('b'), search('c')];
  const { unhandled } = await catchStrays(() => runs.c.reject('down'));
  expect(unhandled).toEqual(['down']);
  expect(await outcomes(calls[0], calls[1])).toEqual(['down', 'down']);
});

test('delay waits for a pause, and aborts the call before at once', async () => {
  const { runs, search } = manual({ delay: 200 });
  const first = search('c');
  await vi.advanceTimersByTimeAsync(200);
  search('ca');
  expect(runs.c.signal.aborted).toBe(true);
  await vi.advanceTimersByTimeAsync(199);
  search('cat');
  await vi.advanceTimersByTimeAsync(200);
  expect(Object.keys(runs)).toEqual(['c', 'cat']);
  runs.cat.resolve('cat');
  expect(await first).toBe('cat');
});

test('a call that is stopped just as its delay ends does not run', async () => {
  const { runs, search } = manual({ delay: 5 });
  const call = search('a');
  vi.advanceTimersByTime(5);
  search.cancel();
  expect([await outcomes(call), runs]).toEqual([['AbortError'], {}]);
});

test.each([0, 5, Infinity])(
  'cancel fails the waiting callers harmlessly, with delay %d',
  async (delay) => {
    const { runs, search } = manual({ delay });
    const calls = [search('a'), search('b')];
    const { unhandled } = await catchStrays(() => {
      search.cancel();
      search.cancel();
    });
    expect([unhandled, await outcomes(...calls)]).toEqual([[], ['AbortError', 'AbortError']]);
    expect(runs.b?.signal.aborted).toBe(delay ? undefined : true);
  },
);

test('a call right after cancel does not take over the cancelled callers', async () => {
  const { runs, search } = manual();
  const calls = [search('a'), search('b')];
  search.cancel();
  calls.push(search('c'));
  runs.c.resolve('c');
  expect(await outcomes(...calls)).toEqual(['AbortError', 'AbortError', 'c']);
});

test('fn may cancel or replace its own call', async () => {
  const search = latest((n: number) =>
    n === 1 ? void search(2) : n === 2 ? 'second' : search.cancel(),
  );
  expect(await search(1)).toBe('second');
  expect(await outcomes(search(3))).toEqual(['AbortError']);
});

describe('the callers resume in the order of their calls', () => {
  const endings = {
    'a result': ({ runs }) => runs.cat.resolve('found'),
    'a failure': ({ runs }) => runs.cat.reject('down'),
    cancel: ({ search }) => search.cancel(),
    'an abort': ({ controller }) => controller.abort(),
  };

  test.each(Object.entries(endings))('after %s', async (_, end) => {
    const { runs, search } = manual();
    const controller = new AbortController();
    const { signal } = controller;
    const resumed = [];
    for (const [text, options] of [['c'], ['ca', { signal }], ['cat', { signal }]]) {
      const resume = () => resumed.push(text);
      search(text, options).then(resume, resume);
    }
    await flush();
    end({ runs, search, controller });
    await flush();
    expect(resumed).toEqual(['c', 'ca', 'cat']);
  });
});

test('pending is true while a caller waits, and false when one resumes', async () => {
  const { runs, search } = manual({ delay: 5 });
  const seen = [search.pending];
  const first = search('a').then(() => search.pending);
  search('b');
  seen.push(search.pending);
  await vi.advanceTimersByTimeAsync(5);
  seen.push(search.pending);
  runs.b.resolve();
  seen.push(await first);
  search('c');
  search.cancel();
  expect([...seen, search.pending]).toEqual([false, true, true, false, false]);
});

test("a call from a listener of fn's signal takes over from a replaced call, but not a cancelled one", async () => {
  const { runs, search } = manual();
  const calls = [search('a')];
  runs.a.signal.onabort = () => calls.push(search('c'));
  calls.push(search('b'));
  runs.c.signal.onabort = () => calls.push(search('d'));
  search.cancel();
  runs.d.resolve('d');
  expect(Object.keys(runs)).toEqual(['a', 'c', 'd']);
  expect(await outcomes(...calls)).toEqual(['AbortError', 'AbortError', 'AbortError', 'd']);
});

describe('signals', () => {
  test('a replaced caller leaves alone', async () => {
    const { runs, search } = manual();
    const controller = new AbortController();
    const calls = [search('a', { signal: controller.signal }), search('b')];
    await flush();
    controller.abort('left');
    expect([await outcomes(calls[0]), runs.b.signal.aborted]).toEqual([['left'], false]);
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  });

  test("the newest caller's abort is the outcome for all", async () => {
    const { runs, search } = manual();
    const controller = new AbortController();
    const calls = [search('a'), search('b', { signal: controller.signal })];
    controller.abort('stop');
    expect([await outcomes(...calls), runs.b.signal.reason]).toEqual([['stop', 'stop'], 'stop']);
  });

  test('a call that is aborted already, or is refused, replaces nothing', async () => {
    const { runs, search } = manual();
    const calls = [
      search('a'),
      search('b', { signal: AbortSignal.abort('early') }),
      search('c', { drain: true }),
    ];
    runs.a.resolve('a');
    expect(await outcomes(...calls)).toEqual(['a', 'early', 'TypeError']);
  });
});

describe('in a saga', () => {
  function start(search) {
    const controller = new AbortController();
    const down = vi.fn();
    const steps = [{ up: (context) => search('a', context), down }];
    const result = saga(steps, { signal: controller.signal }).catch((error) => error);
    return { abort: () => controller.abort('stop'), down, result };
  }

  test.each([false, true])(
    'work that succeeds after the abort is undone (replaced: %s)',
    async (isReplaced) => {
      const { runs, search } = manual();
      const { abort, down, result } = start(search);
      if (isReplaced) search('b');
      abort();
      await flush();
      expect(down).not.toHaveBeenCalled();
      runs.a.resolve('made');
      expect([await result, down.mock.calls]).toEqual(['stop', [['made']]]);
    },
  );

  test('a replaced step gives the newest result once its own work has ended', async () => {
    const { runs, search } = manual();
    const { result } = start(search);
    search('b');
    runs.b.resolve('b');
    await flush();
    expect(await Promise.race([result, 'waiting'])).toBe('waiting');
    runs.a.resolve('a');
    expect(await result).toEqual(['b']);
  });

  test.each(['has ended', 'is running'])(
    'a step that waited for its own work gets the newest call, which %s',
    async (when) => {
      const { runs, search } = manual();
      const { result } = start(search);
      for (const input of ['b', 'c']) {
        search(input);
        if (input === 'b' || when === 'has ended') runs[input].resolve(input);
        await flush();
      }
      runs.a.resolve('a');
      await flush();
      runs.c.resolve('c');
      expect(await result).toEqual(['c']);
    },
  );

  test("an older caller gets the abort's reason, and not the result that is undone", async () => {
    const { runs, search } = manual();
    const older = outcomes(search('older'));
    const { abort, down, result } = start(search);
    abort();
    runs.a.resolve('made');
    expect([await older, await result, down.mock.calls]).toEqual([['stop'], 'stop', [['made']]]);
  });

  test('a replaced step fails as the newest call does, even if its own work succeeded', async () => {
    const { runs, search } = manual();
    const { down, result } = start(search);
    search('b').catch(() => {});
    runs.a.resolve('stale');
    runs.b.reject('down');
    expect([await result, down.mock.calls]).toEqual(['down', []]);
  });

  test('a cancelled step gives what its work made, and older callers fail at once', async () => {
    const { runs, search } = manual();
    const older = search('older');
    const { result } = start(search);
    search.cancel();
    expect([await outcomes(older), search.pending]).toEqual([['AbortError'], true]);
    runs.a.resolve('made');
    expect(await result).toEqual(['made']);
  });

  test('an abort during the delay ends the step at once', async () => {
    const { runs, search } = manual({ delay: 5 });
    const { abort, result } = start(search);
    abort();
    expect([await result, runs]).toEqual(['stop', {}]);
  });
});

test('works inside wrappers, and round one', async () => {
  const { runs, search } = manual();
  const call = withRetry(withTimeout(search, 10), { attempts: 1 })('a', { signal: undefined });
  const failure = call.catch((error) => error);
  await vi.advanceTimersByTimeAsync(10);
  expect([(await failure).name, runs.a.signal.reason.name]).toEqual([
    'TimeoutError',
    'TimeoutError',
  ]);
  expect(await latest(promisify((n, done) => done(null, n * 2)))(2)).toBe(4);
});

test('holds no input of a replaced call', async () => {
  const search = latest(() => {}, { delay: 5 });
  const references = Array.from({ length: 10 }, () => {
    const draft = {};
    search(draft);
    return new WeakRef(draft);
  });
  expect(await countAlive(references)).toBe(1);
  search.cancel();
  await flush();
});

test("an error's stack names the newest caller", async () => {
  const search = latest(async () => {
    await flush();
    throw new Error('failure');
  });
  expect(await theCaller(search)).toMatch(/at async theCaller/);
});

test.each([
  [[1], 'fn must be a function'],
  [[vi.fn(), 200], 'options must be { delay: milliseconds }'],
  [[vi.fn(), { delay: -1 }], 'bad option: delay. It takes { delay: milliseconds }'],
  [[vi.fn(), { wait: 5 }], 'bad option: wait. It takes { delay: milliseconds }'],
])('refuses the arguments %o', (args, message) =>
  expect(() => latest(...args)).toThrow(new TypeError(`latest: ${message}`)),
);
