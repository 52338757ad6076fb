// Drives a limiter, a queue or a cargo with random operations on fake timers, beside a plain model.
import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { expect, vi } from 'vitest';
import { flush } from './flush.js';

/** What is under test. Items are numbers; `work` is given those of one call, and its signal. */
export type Open = (
  work: (items: number[], signal: AbortSignal | undefined) => Promise<unknown>,
  settings: { limit: number; capacity: number; size: number; wait: number; rate; signal },
) => { line; add(item: number, options, first: boolean, key: number): Promise<unknown> };

export interface Traits {
  /** It has priorities, a capacity, a rate, a signal and `close`. Otherwise it has weights. */
  queue?: boolean;
  /** It sends batches of `size`, after `wait`. */
  batches?: boolean;
  /** `limit` counts the starts of the last `wait` ms. */
  rate?: boolean;
  /** `limit` holds for each key, and it has no members. */
  keys?: boolean;
}

const step = (kind, fields = {}) => fc.record({ kind: fc.constant(kind), ...fields });
const upTo = (max) => fc.integer({ min: 1, max });
const onlyIf = (condition, arbitrary, otherwise = undefined) =>
  condition ? arbitrary : fc.constant(otherwise);

function programs({ queue, batches, keys }: Traits) {
  const priority = fc.constantFrom(0, 0, 0, -2, -1, 1, 2, 3);
  const add = step('add', {
    priority: onlyIf(queue, priority),
    first: onlyIf(queue, fc.boolean(), false),
    weight: onlyIf(!queue, fc.constantFrom(undefined, undefined, 1, 2, 3)),
    key: onlyIf(keys, fc.nat(2), 0),
    signal: fc.nat(8),
  });
  // Each row is: whether the subject has the operation, how often it comes, and the operation.
  const operations = [
    [true, 40, add],
    [true, 16, step('finish', { which: fc.nat(), fails: fc.boolean() })],
    [true, 8, step('tick', { ms: upTo(12) })],
    [true, 4, step('abort', { signal: fc.nat(3) })],
    [!keys, 4, step('limit', { limit: upTo(3) })],
    [!keys, 1, step('clear')],
    [!keys, 2, step('pause')],
    [!keys, 3, step('resume')],
    [queue, 2, step('remove', { every: upTo(4) })],
    [queue, 6, step('setPriority', { every: upTo(4), priority })],
    [queue, 1, step('close')],
    [queue, 1, step('end')],
    [batches, 4, step('flush')],
  ] as const;
  const steps = fc.oneof(
    ...operations.filter(([has]) => has).map(([, weight, arbitrary]) => ({ weight, arbitrary })),
  );
  const rate = fc.record({ count: upTo(3), ms: upTo(10) });
  const settings = fc.record({
    limit: upTo(3),
    capacity: onlyIf(queue, fc.constantFrom(2, 6, Infinity, Infinity)),
    size: onlyIf(batches, upTo(4)),
    wait: onlyIf(batches || !queue, upTo(10)),
    rate: onlyIf(queue, fc.option(rate, { nil: undefined, freq: 2 })),
    signal: onlyIf(queue, fc.boolean(), false),
  });
  return fc.tuple(settings, fc.array(steps, { maxLength: 60, size: 'max' }));
}

const weightOf = (jobs) => jobs[0].weight ?? 1;
const weigh = (batches) => batches.reduce((sum, jobs) => sum + weightOf(jobs), 0);
const itemsOf = (jobs) => jobs.map(({ item }) => item);

/** What should happen, in the simplest terms: a sorted array, and a look at all of it each time. */
function createModel({ limit, capacity = Infinity, size = 1, wait, rate }, traits: Traits) {
  const model = {
    limit,
    paused: false,
    closed: false,
    ended: false,
    now: 0,
    waiting: [],
    running: [],
    starts: [],
    outcomes: {},
  };
  // A cargo's timer is shared by the items that arrive while it runs.
  let timed = [];
  let deadline = 0;
  const settle = (jobs, outcome) => {
    for (const { item } of jobs) model.outcomes[item] ??= [outcome];
    model.waiting = model.waiting.filter((job) => !jobs.includes(job));
  };
  const sort = () => model.waiting.sort((one, other) => one.priority - other.priority || 0);
  const startedWithin = (ms) =>
    model.starts.filter(({ at }) => at + ms > model.now).map(({ jobs }) => jobs);
  const startNext = (key) => {
    timed = model.now < deadline ? timed.filter((job) => model.waiting.includes(job)) : [];
    const waiting = model.waiting.filter((job) => job.key === key);
    const isDue = waiting.length >= Math.min(size, capacity) || waiting.length > timed.length;
    if (model.paused || !isDue) return false;
    const jobs = waiting.slice(0, size);
    const taken = traits.rate ? startedWithin(wait) : model.running;
    if (weigh([...taken.filter(([job]) => job.key === key), jobs]) > model.limit) return false;
    if (rate && startedWithin(rate.ms).length >= rate.count) return false;
    model.waiting = model.waiting.filter((job) => !jobs.includes(job));
    model.running.push(jobs);
    model.starts.push({ at: model.now, jobs });
    return true;
  };
  const advance = () => {
    for (const key of [0, 1, 2]) while (startNext(key));
  };
  const add = (job, signal) => {
    if (job.weight > model.limit) return settle([job], 'RangeError');
    if (model.ended) return settle([job], 'ended');
    if (signal?.aborted) return settle([job], 'aborted');
    if (model.closed) return settle([job], 'InvalidStateError');
    if (model.waiting.length >= capacity) return settle([job], 'QuotaExceededError');
    model.waiting[job.first ? 'unshift' : 'push'](job);
    sort();
    if (traits.batches && timed.push(job) === 1) deadline = model.now + wait;
  };
  const move = (jobs, priority) => {
    const moved = jobs.filter((job) => job.priority !== priority);
    for (const job of moved) job.priority = priority;
    model.waiting = [...model.waiting.filter((job) => !moved.includes(job)), ...moved];
    sort();
  };
  return Object.assign(model, { settle, advance, add, move, flush: () => timed.splice(0) });
}

async function check(open: Open, traits: Traits, settings, steps) {
  const model = createModel(settings, traits);
  const origin = performance.now();
  const controllers = Array.from({ length: 4 }, () => new AbortController());
  const ending = new AbortController();
  const [starts, outcomes, keyOf] = [[], {}, []];
  /** The running calls of `work`, by their first item. */
  const calls = new Map();
  /** The promises of `close` and `flush`, each with the condition on which it must resolve. */
  const promises = [];
  const watch = (promise, isDue) => {
    const entry = { isDue, resolved: false };
    promise.then(() => Object.assign(entry, { resolved: true }));
    promises.push(entry);
  };
  const { line, add } = open(
    (items, signal) => {
      starts.push({ at: performance.now() - origin, items });
      return new Promise((resolve, reject) => calls.set(items[0], { resolve, reject, signal }));
    },
    { ...settings, signal: settings.signal ? ending.signal : undefined },
  );
  const unfinished = () => [...model.waiting, ...model.running.flat()];

  const actions = {
    add(job) {
      const signal = controllers[job.signal]?.signal;
      const { priority, weight, first, key } = job;
      const item = keyOf.push(key) - 1;
      const record = (outcome) => {
        outcomes[item] = [...(outcomes[item] ?? []), outcome?.name ?? outcome];
      };
      add(item, { priority, weight, signal }, first, key).then(record, record);
      model.add({ ...job, item }, signal);
    },
    finish({ which, fails }) {
      if (!model.running.length) return;
      const [jobs] = model.running.splice(which % model.running.length, 1);
      const call = calls.get(jobs[0].item);
      if (settings.signal) expect(call.signal).toBeDefined();
      expect(!!call.signal?.aborted).toBe(jobs.every((job) => job.item in model.outcomes));
      const outcome = `${fails ? 'failed' : 'gave'} ${which}`;
      call[fails ? 'reject' : 'resolve'](outcome);
      model.settle(jobs, outcome);
    },
    async tick({ ms }) {
      for (let left = ms; left; left--) {
        await vi.advanceTimersByTimeAsync(1);
        model.now++;
        model.advance();
      }
    },
    abort({ signal }) {
      controllers[signal].abort('aborted');
      const jobs = unfinished().filter((job) => job.signal === signal);
      model.settle(jobs, 'aborted');
    },
    end() {
      ending.abort('ended');
      model.ended = settings.signal;
      if (model.ended) model.settle(unfinished(), 'ended');
    },
    limit({ limit }) {
      line.limit = model.limit = limit;
      const jobs = model.waiting.filter((job) => job.weight > limit);
      model.settle(jobs, 'RangeError');
    },
    clear() {
      line.clear();
      model.settle(model.waiting, 'AbortError');
    },
    remove({ every }) {
      const jobs = model.waiting.filter(({ item }) => item % every === 0);
      expect(line.remove((item) => item % every === 0)).toBe(jobs.length);
      model.settle(jobs, 'AbortError');
    },
    setPriority({ every, priority }) {
      const jobs = model.waiting.filter(({ item }) => item % every === 0);
      expect(line.setPriority((item) => item % every === 0, priority)).toBe(jobs.length);
      model.move(jobs, priority);
    },
    pause() {
      line.pause();
      model.paused = !model.closed;
    },
    resume() {
      line.resume?.();
      model.paused = false;
    },
    close() {
      watch(line.close(), () => !unfinished().length);
      Object.assign(model, { closed: true, paused: false }).flush();
    },
    flush() {
      const jobs = unfinished();
      watch(line.flush(), () => jobs.every(({ item }) => item in model.outcomes));
      model.flush();
    },
  };
  // The order of starts matters only within a key.
  const byKey = (list) =>
    list.toSorted((one, other) => keyOf[one.items[0]] - keyOf[other.items[0]]);
  const perform = async (action) => {
    await actions[action.kind](action);
    model.advance();
    await flush();
    const expectedStarts = model.starts.map(({ at, jobs }) => ({ at, items: itemsOf(jobs) }));
    expect([byKey(starts), outcomes]).toEqual([byKey(expectedStarts), model.outcomes]);
    expect(promises.map(({ resolved }) => resolved)).toEqual(promises.map(({ isDue }) => isDue()));
    if (!traits.keys) {
      const { running, waiting, paused } = model;
      expect([line.running, line.waiting]).toEqual([running.length, waiting.length]);
      expect(line.paused).toBe(paused);
    }
    if (traits.queue) expect(line.items()).toEqual(itemsOf(model.waiting));
    if (!model.waiting.length || (model.paused && !traits.batches)) {
      expect(vi.getTimerCount()).toBe(0);
    }
    if (!unfinished().length) {
      const signals = [...controllers, ending].map(({ signal }) => signal);
      expect(signals.flatMap((signal) => getEventListeners(signal, 'abort'))).toEqual([]);
    }
  };

  for (const action of [...steps, { kind: 'resume' }]) await perform(action);
  while (unfinished().length) {
    await perform(model.running.length ? { kind: 'finish', which: 0 } : { kind: 'tick', ms: 5 });
  }
  expect(Object.keys(outcomes)).toHaveLength(keyOf.length);
  await Promise.all([line.idle?.(), line.flush?.()]);
}

/** Needs fake timers. Every item must settle once, in the model's order, with nothing left behind. */
export function checkAgainstModel(open: Open, traits: Traits): Promise<void> {
  return fc.assert(
    fc.asyncProperty(programs(traits), ([settings, steps]) => {
      vi.clearAllTimers();
      return check(open, traits, settings, steps);
    }),
    { seed: 5, numRuns: 120 },
  );
}
