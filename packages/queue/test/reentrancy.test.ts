// Random calls of a queue from inside its own workers, listeners, callbacks and tests.
import { getEventListeners } from 'node:events';
import { callbackCargo, cargo } from '@asynclets/cargo';
import { catchStrays, flush } from '@asynclets/dev/testing';
import { callbackQueue, queue } from '@asynclets/queue';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const common = ['push', 'push', 'push', 'pushWithCallback', 'pushWithCallback', 'ready', 'nothing'];
const rare = ['remove', 'setPriority', 'pause', 'resume', 'limit', 'idle', 'flush', 'abort'];
const kinds = fc.oneof(
  { weight: 24, arbitrary: fc.constantFrom(...common) },
  { weight: 12, arbitrary: fc.constantFrom(...rare) },
  fc.constantFrom('clear', 'close', 'end'),
);
const scripts = fc.array(fc.tuple(kinds, fc.nat(11)), { maxLength: 80, size: 'max' });
const settings = fc.record({
  capacity: fc.constantFrom(2, Infinity),
  rate: fc.constantFrom(undefined, { count: 2, ms: 5 }),
});

async function play(create, options, script) {
  const [ending, aborting] = [new AbortController(), new AbortController()];
  const steps = [...script];
  const [outcomeCounts, worked] = [[], []];
  let pending = 0;
  const track = (promise) => {
    pending++;
    Promise.allSettled([promise]).then(() => pending--);
  };
  /** Performs the script's next step, wherever it is called from. */
  const act = () => {
    const [kind, n] = steps.shift() ?? ['nothing'];
    actions[kind](n);
  };
  const work = (items) => {
    for (const item of [items].flat()) worked.push(item);
    act();
    return [items].flat()[0] % 2 ? new Promise((resolve) => setTimeout(resolve, 3)) : undefined;
  };
  const line = create(work, { ...options, signal: ending.signal });
  const newItem = (n) => {
    const item = outcomeCounts.push(0) - 1;
    const onOutcome = () => act(outcomeCounts[item]++);
    const signal = n % 4 ? undefined : aborting.signal;
    return [item, { priority: (n % 3) - 1, signal, drain: n > 8 }, onOutcome];
  };
  const testThatThrows = new Error('from a test');
  const select = (method) => (n) => {
    const test = (item) => {
      act();
      if (item === n) throw testThatThrows;
      return (item + n) % 2;
    };
    try {
      line[method](test, (n % 3) - 1);
    } catch (error) {
      if (error !== testThatThrows) throw error;
    }
  };
  const actions = {
    nothing() {},
    push(n) {
      const [item, pushOptions, onOutcome] = newItem(n);
      line.push(item, pushOptions).then(onOutcome, onOutcome);
    },
    pushWithCallback: (n) => line.unshift(...newItem(n)),
    remove: select('remove'),
    setPriority: select('setPriority'),
    limit: (n) => Object.assign(line, { limit: 1 + (n % 3) }),
    pause: line.pause,
    resume: line.resume,
    clear: () => line.clear(),
    ready: () => track(line.ready()),
    idle: () => track(line.idle()),
    flush: () => track(line.flush?.()),
    close: () => track(line.close()),
    abort: () => aborting.abort(),
    end: () => ending.abort(),
  };
  for (const event of ['saturated', 'empty', 'drain', 'error']) line.on(event, act);

  while (steps.length) {
    act();
    if (steps.length % 4 === 0) await vi.advanceTimersByTimeAsync(2);
  }
  actions.close();
  await vi.runAllTimersAsync();
  await flush();
  expect(outcomeCounts).toEqual(outcomeCounts.map(() => 1));
  expect(worked).toEqual([...new Set(worked)]);
  expect([pending, line.running, line.waiting, line.items()]).toEqual([0, 0, 0, []]);
  for (const { signal } of [ending, aborting]) {
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  }
}

const callingDone = (work) => (items, done) => {
  const promise = work(items);
  if (promise) promise.then(done);
  else done();
};
const batches = { size: 3, wait: 4 };

test.each([
  ['queue', queue],
  ['callbackQueue', (work, options) => callbackQueue(callingDone(work), options)],
  ['cargo', (work, options) => cargo(work, { ...options, ...batches })],
  [
    'callbackCargo',
    (work, options) => callbackCargo(callingDone(work), { ...options, ...batches }),
  ],
])('%s settles every item once, and leaves no caller waiting', async (_, create) => {
  const property = fc.asyncProperty(settings, scripts, (...args) => play(create, ...args));
  const strays = await catchStrays(() => fc.assert(property, { seed: 13, numRuns: 150 }));
  expect(strays).toEqual({ uncaught: [], unhandled: [], warnings: [] });
});
