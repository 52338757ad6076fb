// An owner is done only when every function that was started under its signal has ended.
import { AsyncLocalStorage } from 'node:async_hooks';
import { countAlive, flush, manualTask, watch } from '@asynclets/dev/testing';
import * as full from 'asynclets';
import * as mini from 'asynclets/mini';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const { cargo, limiter, queue, saga, scope, TimeoutError, withTimeout } = full;
const failure = new Error('failure');
const fail = () => Promise.reject(failure);
const expired = { error: new TimeoutError(5) };
const tick = (ms) => vi.advanceTimersByTimeAsync(ms);
const never = () => new Promise(() => {});

let warn;
beforeEach(() => {
  vi.useFakeTimers();
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** Each makes a function that runs a task in the one slot that there is. */
const locks = {
  limiter: () => limiter(1),
  'mini limiter': () => mini.limiter(1),
  keyedLimiter() {
    const run = full.keyedLimiter(1);
    return (task, options) => run('key', task, options);
  },
  withLimit() {
    const run = full.withLimit((task, context) => task(context), 1);
    return (task, options) => run(task, { signal: undefined, ...options });
  },
  queue: () => queue((task, context) => task(context)).push,
  cargo: () => cargo(([task], context) => task(context), { size: 1 }).push,
};

/** Runs `task` under a lock. `isFree` tells whether a second call has got in. */
async function underLock(task, lock = limiter(1), options = undefined) {
  const next = vi.fn();
  const outcome = watch(lock(task, options));
  lock(next);
  await flush();
  return { outcome, isFree: () => next.mock.calls.length > 0 };
}

describe.each([
  ['full', full],
  ['mini', mini],
])('with %s calls inside', (_, { any, map, parallel, race, retry, series, timeout }) => {
  const timed = (job) => (context) => timeout(job, 5, context);

  describe.each(Object.entries(locks))('a slot of %s', (_, createLock) => {
    test('runs timed-out jobs one at a time, and each caller hears at its deadline', async () => {
      const lock = createLock();
      const events = [];
      const start = performance.now();
      const note = (event) => events.push(`${performance.now() - start} ${event}`);
      const job = async () => {
        note('start');
        await full.sleep(30);
        note('end');
      };
      for (let call = 0; call < 4; call++) lock(timed(job)).catch(({ name }) => note(name));
      await tick(200);
      expect(events).toEqual(
        [0, 30, 60, 90].flatMap((at) => [
          `${at} start`,
          `${at + 5} TimeoutError`,
          `${at + 30} end`,
        ]),
      );
    });

    test('stays taken by the sibling of a task that failed', async () => {
      const query = manualTask();
      const task = (context) => parallel([query.run, fail], context);
      const { outcome, isFree } = await underLock(task, createLock());
      expect([outcome, isFree()]).toEqual([{ error: failure }, false]);
      await query.fail('late');
      expect(isFree()).toBe(true);
    });

    test('stays taken by calls that its task has stopped awaiting', async () => {
      const [first, second] = [manualTask(), manualTask()];
      const task = (context) => Promise.all([series([first.run, second.run], context), fail()]);
      const { outcome, isFree } = await underLock(task, createLock());
      await first.succeed();
      expect([outcome, second.starts, isFree()]).toEqual([{ error: failure }, 1, false]);
      await second.succeed();
      expect(isFree()).toBe(true);
    });

    test('passes its holds on to its own owner', async () => {
      const job = manualTask();
      const { outcome, isFree } = await underLock((outer) => createLock()(timed(job.run), outer));
      await tick(5);
      expect([outcome, isFree()]).toEqual([expired, false]);
      await job.succeed();
      expect(isFree()).toBe(true);
    });

    test('is not taken again, or freed twice, by a call that comes after its task', async () => {
      const lock = createLock();
      const [late, second, third] = [manualTask(), manualTask(), manualTask()];
      const context = await lock((given) => ({ ...given }));
      await flush();
      series([late.run], context);
      lock(second.run);
      lock(third.run);
      await flush();
      await late.succeed();
      expect([second.starts, third.starts]).toEqual([1, 0]);
    });
  });

  const caught = (task) => (context) => task(context).catch(() => 'caught');
  test.each([
    ['scope', (task) => scope(({ spawn }) => spawn(task))],
    ['the body of a scope', (task) => scope(({ signal }) => task({ signal }))],
    ['series with drain', (task) => full.series([task], { drain: true }).then(([value]) => value)],
    ['race with drain', (task) => full.race([task], { drain: true })],
    ['retry with drain', (task) => full.retry(task, { attempts: 1, drain: true })],
    ['timeout with drain', (task) => full.timeout(task, 1000, { drain: true })],
    ['atLeast with drain', (task) => full.atLeast(task, 1, { drain: true })],
    ['limiter with drain', (task) => limiter(1)(task, { drain: true })],
    ['cargo with drain', (task) => locks.cargo()(task, { drain: true })],
    [
      'down',
      (task) =>
        full
          .down([{ down: (_, c) => task(c) }], { passContext: true })()
          .then(() => 'caught'),
    ],
  ])('%s waits for a function that has timed out', async (_, own) => {
    const job = manualTask();
    const outcomes = [watch(own(timed(job.run))), watch(own(caught(timed(() => full.sleep(20)))))];
    await tick(19);
    expect(outcomes).toEqual([{}, {}]);
    await job.succeed();
    await tick(1);
    expect(outcomes).toEqual([expired, { value: 'caught' }]);
  });

  test.each([
    ['succeeds', 'succeed', ['receipt'], failure],
    ['fails', 'fail', [], expired.error],
  ])('a saga waits for a step that %s after its deadline', async (_, end, refunds, error) => {
    const [charge, refund] = [manualTask(), vi.fn()];
    const step = { up: (context) => limiter(1)(timed(charge.run), context), down: refund };
    const outcome = watch(saga([step, fail]));
    await tick(40);
    expect([outcome, charge.handle.signal.reason]).toEqual([{}, expired.error]);
    await charge[end]('receipt');
    expect([outcome, refund.mock.calls.flat()]).toEqual([{ error }, refunds]);
  });

  test('up brings down a system that came up after its deadline', async () => {
    const [connect, down] = [manualTask(), vi.fn()];
    const systems = [
      { up: (_, context) => timeout(connect.run, 5, context), down },
      { rc: 1, up: fail },
    ];
    const outcome = watch(full.up(systems, { passContext: true })());
    await tick(40);
    await connect.succeed({ port: 80 });
    expect([outcome, down.mock.calls[0][0]]).toEqual([{ error: failure }, { port: 80 }]);
  });

  test('a saga does not wait for a promise that has timed out', async () => {
    const outcome = watch(saga([timed(never())]));
    await tick(5);
    expect(outcome).toEqual(expired);
  });

  test.each([
    ['a promise that was handed in', timed(never())],
    ['a promise among tasks', (context) => parallel([never(), fail], context)],
    ['the loser of race', (context) => race([never, () => 1], context)],
    [
      'what a loser has left running',
      (context) => any([timed(never), () => full.sleep(5)], context),
    ],
    ['a derived signal', ({ signal }) => timeout(never, 5, { signal: AbortSignal.any([signal]) })],
    ['drain: false', (context) => full.timeout(timed(never), 5, { ...context, drain: false })],
    ['withTimeout with drain: false', withTimeout(never, 5, { drain: false })],
    [
      'race with drain: false',
      (context) => full.race([timed(never)], { ...context, drain: false }),
    ],
  ])('%s lets go', async (_, task) => {
    const { isFree } = await underLock(task);
    await tick(5);
    expect(isFree()).toBe(true);
    await tick(60_000);
    expect(warn).not.toHaveBeenCalled();
  });

  test.each([
    ['error', (task) => task],
    ['value', caught],
  ])(
    'what the task that wins a race with its %s has left running holds the owner',
    async (_, wrap) => {
      const job = manualTask();
      const { isFree } = await underLock((context) => race([wrap(timed(job.run)), never], context));
      await tick(5);
      expect(isFree()).toBe(false);
      await job.succeed();
      expect(isFree()).toBe(true);
    },
  );

  test('a call inside a loser fails at once, even if the race has an owner', async () => {
    const loser = vi.fn((context) => series([never], context));
    await underLock((context) => race([loser, () => 1], context));
    await expect(loser.mock.results[0].value).rejects.toMatchObject({ name: 'AbortError' });
  });

  test('retry is no owner, and every attempt holds the lock', async () => {
    const attempts = [manualTask(), manualTask()];
    const attempt = (context) => timeout(attempts[context.attempt - 1].run, 5, context);
    const { outcome, isFree } = await underLock((context) =>
      retry(attempt, { ...context, attempts: 2, delay: () => 1 }),
    );
    await tick(11);
    await attempts[1].succeed();
    expect([outcome, isFree()]).toEqual([expired, false]);
    await attempts[0].succeed();
    expect(isFree()).toBe(true);
  });

  test.each([
    ['withRetry', (task, one, other) => full.withRetry(task, { ...one, attempts: 1 })(other)],
    ['fanOut', (task, one, other) => full.fanOut([task], one)(other)],
    ['a queue', (task, one, other) => queue((_, context) => task(context), one).push(1, other)],
  ])('%s with two signals holds the owners of both', async (_, call) => {
    const [one, other, job] = [manualTask(), manualTask(), manualTask()];
    const owners = [await underLock(one.run), await underLock(other.run)];
    watch(call(timed(job.run), { ...one.handle }, { ...other.handle }));
    await tick(5);
    await Promise.all([one.succeed(), other.succeed()]);
    expect(owners.map(({ isFree }) => isFree())).toEqual([false, false]);
    await job.succeed();
    expect(owners.map(({ isFree }) => isFree())).toEqual([true, true]);
  });

  test.each([
    ['a batch', (task) => cargo((_, context) => task(context), { size: 2 }).push],
    ['a burst', (task) => full.debounce((_, context) => task(context), 1)],
    ['a load', (task) => full.memoize((_, context) => task(context), { key: (id) => id })],
  ])('%s holds the owners of all its callers', async (_, share) => {
    const job = manualTask();
    const call = share(timed(job.run));
    const task = (context) => call(1, context);
    const owners = [await underLock(task), await underLock(task)];
    await tick(6);
    expect(owners.map(({ outcome, isFree }) => [outcome, isFree()])).toEqual([
      [expired, false],
      [expired, false],
    ]);
    await job.succeed();
    expect(owners.map(({ isFree }) => isFree())).toEqual([true, true]);
  });

  describe('under a grace', () => {
    const inner = {
      map: (tasks, context) => map(tasks, (task) => task(), context),
      scope: (tasks, context) => scope(({ spawn }) => void tasks.map(spawn), context),
    };
    const graced = (task) => watch(full.timeout(task, 5, { grace: 10 }));

    test.each(Object.entries(inner))(
      'a failure in %s that waits for a sibling is the cause',
      async (_, call) => {
        const outcome = graced((context) => call([never, fail], context));
        await tick(15);
        expect([outcome.error.name, outcome.error.cause]).toEqual(['TimeoutError', failure]);
      },
    );

    test.each(Object.entries(inner))(
      'a failure in %s that was handled is not the cause',
      async (_, call) => {
        const outcome = graced((context) =>
          call([() => full.sleep(1), fail], context).catch(never),
        );
        await tick(15);
        expect([outcome.error.name, 'cause' in outcome.error]).toEqual(['TimeoutError', false]);
      },
    );
  });

  test.each([
    ['race', (shutdown, result) => race([Promise.resolve(result), shutdown])],
    ['race of an iterator', (shutdown, result) => race([shutdown, async () => result].values())],
    ['any', (shutdown, result) => any([() => shutdown, async () => result])],
    ['timeout', (shutdown) => timeout(shutdown, 0).catch((error) => error)],
    ['timeout of a function', (shutdown) => timeout(() => shutdown, 0).catch((error) => error)],
  ])('a promise that stays pending does not keep a %s in memory', async (_, call) => {
    const shutdown = never();
    const outcomes = Array.from({ length: 20 }, async () => new WeakRef(await call(shutdown, {})));
    await tick(0);
    expect(await countAlive(await Promise.all(outcomes))).toBe(0);
    expect(watch(shutdown)).toEqual({});
  });
});

test.each([limiter, mini.limiter])(
  'an aborted call behind a stuck task keeps neither its task nor its async context (%#)',
  async (createLimiter) => {
    const [lock, stuck, storage] = [createLimiter(1), manualTask(), new AsyncLocalStorage()];
    lock(stuck.run);
    const references = Array.from({ length: 20 }, () => {
      const [task, store, controller] = [() => {}, {}, new AbortController()];
      storage.run(store, () => lock(task, { signal: controller.signal }).catch(() => {}));
      controller.abort('stop');
      return [new WeakRef(task), new WeakRef(store)];
    });
    const last = watch(lock(() => 'last'));
    expect(await countAlive(references.flat())).toBe(0);
    await stuck.succeed();
    expect(last).toEqual({ value: 'last' });
    storage.disable();
  },
);

test.each([
  ['queue', queue],
  ['cargo', (worker) => cargo(worker, { size: 1 })],
])('close and idle of a %s wait for a worker that has timed out', async (_, create) => {
  const job = manualTask();
  const line = create(withTimeout(job.run, 5));
  const outcomes = [line.push(1), line.idle(), line.close()].map(watch);
  await tick(5);
  expect([outcomes, line.running]).toEqual([[expired, {}, {}], 1]);
  await job.succeed();
  expect(outcomes).toStrictEqual([expired, { value: undefined }, { value: undefined }]);
});

test('a function that calls done holds its owner too', async () => {
  const [job, callback] = [manualTask('callback'), vi.fn()];
  full.series(
    [(done) => full.timeout(job.run, 5, { signal: done.signal }, done)],
    { signal: new AbortController().signal, drain: true },
    callback,
  );
  await tick(5);
  expect(callback).not.toHaveBeenCalled();
  await job.succeed();
  expect(callback.mock.calls[0][0]).toEqual(expired.error);
});

test('the owner is held to the end, whatever the grace', async () => {
  const [job, undo] = [manualTask(), vi.fn()];
  const step = (context) => full.timeout(job.run, 5, { ...context, grace: 10 });
  const outcome = watch(saga([{ up: () => 1, down: undo }, step]));
  await tick(100);
  expect([outcome, undo.mock.calls]).toEqual([{}, []]);
  await job.succeed();
  expect([outcome, undo.mock.calls]).toEqual([expired, [[1]]]);
});

test('a timeout with drain gives the outcome of its task when its own deadline ends the wait', async () => {
  const task = (context) => full.timeout(never, 5, context).catch(() => 'fallback');
  const outcome = watch(full.timeout(task, 20, { drain: true }));
  await tick(20);
  expect(outcome).toEqual({ value: 'fallback' });
});

test('a call that drains gives its owner the result if it is aborted while it is held', async () => {
  const [job, undo, controller] = [manualTask(), vi.fn(), new AbortController()];
  const left = (context) => full.timeout(job.run, 5, { ...context, grace: 1 }).catch(() => 'made');
  const up = (context) => full.series([left], { ...context, drain: true });
  watch(saga([{ up, down: undo }], { signal: controller.signal }));
  await tick(6);
  controller.abort();
  await job.succeed();
  expect(undo.mock.calls).toEqual([[['made']]]);
});

test('a long chain of owners ends without overflowing the stack', async () => {
  const [run, last] = [limiter(Infinity), manualTask()];
  const chain = (left) => async (context) => {
    await undefined;
    run(left ? chain(left - 1) : last.run, context);
  };
  const outcome = watch(run(chain(20_000), { drain: true }));
  await flush();
  expect([outcome, last.starts]).toEqual([{}, 1]);
  await last.succeed();
  expect([outcome, run.running]).toStrictEqual([{ value: undefined }, 0]);
});

describe('a function that holds an owner for 30 seconds after its deadline', () => {
  const stuckQuery = () => never();

  test.each([
    ['timeout', () => limiter(1)((context) => full.timeout(stuckQuery, 5, context))],
    ['withTimeout', () => queue(withTimeout(stuckQuery, 5)).push(1)],
    ['a saga', () => saga([withTimeout(stuckQuery, 5)])],
  ])('is named in one warning, under %s', async (_, call) => {
    const setTimer = vi.spyOn(globalThis, 'setTimeout');
    watch(call());
    await tick(30_004);
    expect(warn).not.toHaveBeenCalled();
    expect(setTimer.mock.results.at(-1).value.hasRef()).toBe(false);
    await tick(100_000);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/stuckQuery.*drain: false/)]]);
  });

  test('has no timer once it has ended, or if it has no owner', async () => {
    const job = manualTask();
    watch(limiter(1)((context) => full.timeout(job.run, 5, context)));
    watch(full.timeout((context) => full.timeout(never, 1, context), 5, { grace: 1 }));
    await tick(5);
    expect(vi.getTimerCount()).toBe(1);
    await job.succeed();
    expect(vi.getTimerCount()).toBe(0);
  });
});

test('a task that never reads its signal still holds the owner outside its slot', async () => {
  const job = manualTask();
  const { isFree } = await underLock((context) => void limiter(1)(job.run, context));
  expect(isFree()).toBe(false);
  await job.succeed();
  expect(isFree()).toBe(true);
});

test('a signal that is first read after its task has no owner to warn of', async () => {
  const context = await limiter(1)((given) => [given]);
  watch(full.timeout(never, 5, context[0]));
  await tick(5);
  expect(vi.getTimerCount()).toBe(0);
});

test('a signal that outlives its slot does not keep the result', async () => {
  let kept;
  const task = ({ signal }) => {
    kept = signal;
    return {};
  };
  const result = await limiter(1)(task).then((value) => new WeakRef(value));
  expect([await countAlive([result]), kept.aborted]).toEqual([0, false]);
});

test('a loser that stays pending does not keep a race under an owner in memory', async () => {
  const shutdown = never();
  const signals = [];
  const task = ({ signal }) => {
    signals.push(new WeakRef(signal));
    return shutdown;
  };
  const loser = (context) => full.timeout(task, 5, context);
  await underLock((context) => full.race([loser, () => 1], context).then(never));
  expect([await countAlive(signals), signals.length, watch(shutdown)]).toEqual([0, 1, {}]);
});

test('a throw after done fails a call that is still draining', async () => {
  const [job, callback] = [manualTask(), vi.fn()];
  const task = (done) => {
    full.series([job.run], { signal: done.signal });
    done();
    throw failure;
  };
  full.retry(task, { drain: true }, callback);
  await job.succeed();
  expect(callback.mock.calls).toEqual([[failure]]);
});

test('a call inside a batch with drain waits for its siblings after a failure', async () => {
  const inner = vi.fn((context) => full.parallel([never, fail], context));
  watch(locks.cargo()(inner, { drain: true }));
  const outcome = watch(inner.mock.results[0].value);
  await flush();
  expect(outcome).toEqual({});
});
