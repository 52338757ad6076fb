import { AsyncLocalStorage } from 'node:async_hooks';
import { getEventListeners } from 'node:events';
import { catchStrays, countAlive, flush, manualTask } from '@asynclets/dev/testing';
import { memoize, queue, saga, scope, sleep } from 'asynclets';
import * as mini from 'asynclets/mini';
import { afterEach, describe, expect, test, vi } from 'vitest';

const failure = new Error('failure');
const NO_STRAYS = { uncaught: [], unhandled: [], warnings: [] };

afterEach(() => void vi.useRealTimers());

/** Opens a scope whose body the test ends. `outcome` is empty until the scope has settled. */
function open(options?) {
  const body = manualTask();
  const outcome = {};
  scope(body.run, options).then(
    (value) => Object.assign(outcome, { value }),
    (error) => Object.assign(outcome, { error }),
  );
  return { ...body.handle, body, outcome };
}

/** Starts a manual task with `spawn` or `background`. */
async function started(start) {
  const task = manualTask();
  const promise = start(task.run);
  await flush();
  return Object.assign(task, { promise });
}

describe('when all goes well', () => {
  test("it gives the body's result once every spawned task has ended", async () => {
    const { spawn, body, outcome, signal } = open();
    const first = await started(spawn);
    await body.succeed('result');
    const second = await started(spawn);
    await first.succeed(1);
    expect([outcome, signal.aborted, await first.promise]).toEqual([{}, false, 1]);
    await second.succeed();
    expect([outcome, signal.reason.name]).toEqual([{ value: 'result' }, 'AbortError']);
    expect([first.handle.signal.aborted, second.handle.signal.aborted]).toEqual([false, false]);
  });

  test.each(['succeed', 'fail'])(
    'a background task is aborted when the work is done, and is waited for until it can %s',
    async (end) => {
      const { spawn, background, body, outcome } = open();
      const [beat, work] = [await started(background), await started(spawn)];
      await body.succeed('result');
      expect([beat.promise, beat.handle.signal.aborted]).toEqual([undefined, false]);
      await work.succeed();
      expect([beat.handle.signal.reason.name, outcome]).toEqual(['AbortError', {}]);
      await beat[end](beat.handle.signal.reason);
      expect(outcome).toEqual({ value: 'result' });
    },
  );

  test('a background task that ends early does not end the scope', async () => {
    const { background, outcome, signal } = open();
    await (await started(background)).succeed();
    expect([outcome, signal.aborted]).toEqual([{}, false]);
  });

  test("a queue's worker leaves no heartbeat behind", async () => {
    vi.useFakeTimers();
    let beats = 0;
    const heartbeat = async ({ signal }) => {
      for (; ; beats++) await sleep(10, { signal });
    };
    const worker = (ms, context) =>
      scope(({ background, signal }) => {
        background(heartbeat);
        return sleep(ms, { signal });
      }, context);
    const controller = new AbortController();
    const jobs = queue(worker, { signal: controller.signal });
    jobs.push(25);
    jobs.push(1000);
    await vi.advanceTimersByTimeAsync(40);
    controller.abort();
    await jobs.close();
    expect([beats, vi.getTimerCount()]).toEqual([3, 0]);
  });
});

describe('a failure', () => {
  test.each(['body', 'spawn', 'background'])(
    'of %s aborts the rest, and waits',
    async (culprit) => {
      const { spawn, background, body, outcome, signal } = open();
      const all = { body, spawn: await started(spawn), background: await started(background) };
      const others = Object.values(all).filter((task) => task !== all[culprit]);
      await all[culprit].fail(failure);
      expect(signal.reason).toBe(failure);
      expect(all[culprit].handle.signal.aborted).toBe(culprit === 'body');
      for (const task of others) {
        expect([task.handle.signal.reason, outcome]).toEqual([failure, {}]);
        await task.fail(new Error('dropped'));
      }
      expect(outcome).toEqual({ error: failure });
      await expect(all.spawn.promise).rejects.toBe(failure);
    },
  );

  test('counts even if the caller of spawn catches it, and if it is undefined', async () => {
    const call = scope(({ spawn }) => spawn(() => Promise.reject()).catch(() => 'caught'));
    await expect(call).rejects.toBeUndefined();
  });

  test('that is synchronous keeps the next task from starting', async () => {
    const next = vi.fn();
    const fail = () => {
      throw failure;
    };
    const strays = await catchStrays(async () => {
      await expect(scope(({ spawn }) => void [fail, next].map(spawn))).rejects.toBe(failure);
      await expect(scope(({ spawn }) => fail(spawn(next)))).rejects.toBe(failure);
    });
    expect([next.mock.calls, strays]).toEqual([[], NO_STRAYS]);
  });

  test('reaches a signal that is first read after it', async () => {
    const { spawn, body } = open();
    const task = await started(spawn);
    await body.fail(failure);
    expect({ ...task.handle }.signal.reason).toBe(failure);
  });
});

describe('an abort', () => {
  test('fails the scope once its tasks have ended, even if they succeed', async () => {
    const controller = new AbortController();
    const { spawn, body, outcome } = open({ signal: controller.signal });
    const task = await started(spawn);
    controller.abort('stop');
    expect([body.handle.signal.reason, task.handle.signal.reason]).toEqual(['stop', 'stop']);
    await body.succeed();
    expect(outcome).toEqual({});
    await task.succeed(1);
    expect([outcome, await task.promise]).toEqual([{ error: 'stop' }, 1]);
  });

  test('before the call starts nothing', async () => {
    const body = vi.fn();
    await expect(scope(body, { signal: AbortSignal.abort('stop') })).rejects.toBe('stop');
    expect(body).not.toHaveBeenCalled();
  });

  test('after the work is done does not take the result away', async () => {
    const controller = new AbortController();
    const { background, body, outcome } = open({ signal: controller.signal });
    const beat = await started(background);
    await body.succeed('result');
    controller.abort('stop');
    await beat.succeed();
    expect(outcome).toEqual({ value: 'result' });
  });

  test.each([
    ['a task starts', ({ spawn }, late) => void spawn(late)],
    ['the body fails', ({ body }) => body.fail(failure)],
    ['the body succeeds', ({ body }) => body.succeed()],
  ])('that another listener keeps from it is heard when %s', async (_, act) => {
    const controller = new AbortController();
    controller.signal.addEventListener('abort', (event) => event.stopImmediatePropagation());
    const opened = open({ signal: controller.signal });
    const late = vi.fn();
    controller.abort('stop');
    await act(opened, late);
    await opened.body.succeed();
    expect([opened.outcome, late.mock.calls]).toEqual([{ error: 'stop' }, []]);
  });
});

describe('a late task', () => {
  test('never starts after a failure, before or after the scope has settled', async () => {
    const { spawn, background, body } = open();
    const [holder, late] = [await started(spawn), vi.fn()];
    const promises = [];
    const strays = await catchStrays(async () => {
      for (const task of [body, holder]) {
        await task.fail(failure);
        promises.push(spawn(late));
        background(late);
      }
    });
    expect([late.mock.calls, strays]).toEqual([[], NO_STRAYS]);
    for (const promise of promises) await expect(promise).rejects.toBe(failure);
  });

  test('is refused by spawn once the work is done, and by background once all has ended', async () => {
    const { spawn, background, body, outcome } = open();
    const [beat, late] = [await started(background), vi.fn()];
    await body.succeed('result');
    expect(() => spawn(late)).toThrow('scope: its work is done, so spawn is too late');
    background(late);
    await beat.succeed();
    expect(() => background(late)).toThrow('scope: its work is done, so background is too late');
    await flush();
    expect([outcome, late.mock.calls]).toEqual([{ value: 'result' }, []]);
  });
});

describe('nested', () => {
  test.each([
    ['all its work succeeds', ({ task }) => task.succeed(), [['made']]],
    ['a task fails', ({ task }) => task.fail(failure), []],
    ['a task is refused', ({ task, spawn }) => task.succeed(spawn(vi.fn()).catch(vi.fn())), []],
  ])('in an aborted saga, where %s', async (_, finish, undone) => {
    const controller = new AbortController();
    const [body, down] = [manualTask(), vi.fn()];
    const steps = [{ up: (context) => scope(body.run, context), down: (made) => down(made) }];
    const call = saga(steps, { signal: controller.signal }).catch((error) => error);
    const { spawn, background } = body.handle;
    const [task, beat] = [await started(spawn), await started(background)];
    controller.abort('stop');
    await body.succeed('made');
    await finish({ task, spawn });
    await beat.fail('stop');
    expect([await call, down.mock.calls]).toEqual(['stop', undone]);
  });

  test('a failure of a background task is not hidden by a later abort of a saga', async () => {
    const controller = new AbortController();
    const [body, down] = [manualTask(), vi.fn()];
    const up = (context) => scope(body.run, context);
    const call = saga([{ up, down }], { signal: controller.signal }).catch((error) => error);
    await (await started(body.handle.background)).fail(failure);
    controller.abort('stop');
    await body.succeed('made');
    expect([await call, down.mock.calls]).toEqual(['stop', []]);
  });

  test.each([
    ['the body', (call) => (given) => call({ signal: given.signal })],
    ['a task', (call) => (given) => given.spawn(call)],
  ])('a call in %s waits for its own tasks when one fails', async (_, bodyOf) => {
    const [slow, failing, settled] = [manualTask(), manualTask(), vi.fn()];
    scope(bodyOf((context) => mini.parallel([slow.run, failing.run], context))).catch(settled);
    await flush();
    await failing.fail(failure);
    expect(settled).not.toHaveBeenCalled();
    await slow.succeed();
    expect(settled.mock.calls).toEqual([[failure]]);
  });
});

test('a task starts a microtask after its call, in the async context of that call', async () => {
  const storage = new AsyncLocalStorage();
  const seen = [];
  const record = () => seen.push(storage.getStore());
  await scope(({ spawn, background }) => {
    storage.run('a', spawn, record);
    storage.run('b', background, record);
    seen.push('body');
  });
  expect(seen).toEqual(['body', 'a', 'b']);
});

test('tasks that spawn one another keep the stack flat', async () => {
  let count = 0;
  await scope(({ spawn }) => {
    const step = () => void (++count < 50_000 && spawn(step));
    step();
  });
  expect(count).toBe(50_000);
});

test('wrappers can tell that the context is not an argument of their own', async () => {
  const fn = vi.fn();
  await scope(({ spawn }) => spawn(memoize(fn)));
  expect(fn.mock.calls).toEqual([[]]);
});

test('an open scope keeps nothing of a task that has ended', async () => {
  const { spawn, background, body } = open();
  const references = [];
  const kept = (value) => references.push(new WeakRef(value)) && value;
  for (const start of [spawn, background]) start(kept(({ signal }) => kept([kept(signal)])));
  await flush();
  expect([references.length, await countAlive(references)]).toEqual([6, 0]);
  await body.succeed();
});

test('it leaves no listener on its signal', async () => {
  const { signal } = new AbortController();
  await scope(({ spawn }) => spawn(() => 1), { signal });
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test.each([
  [[1], 'body must be a function'],
  [[vi.fn(), 5], 'options must be { signal }'],
  [[vi.fn(), { limit: 2 }], 'bad option: limit. It takes { signal }'],
  [[vi.fn(), { signal: null }], 'bad option: signal. It takes { signal }'],
  [[vi.fn(), {}, vi.fn()], 'it takes no callback'],
  [[({ spawn }) => spawn(Promise.resolve())], 'the task of spawn must be a function'],
  [[({ background }) => background()], 'the task of background must be a function'],
])('it refuses the arguments %o', (args, message) =>
  expect(scope(...args)).rejects.toEqual(new TypeError(`scope: ${message}`)),
);
