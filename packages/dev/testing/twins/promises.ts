// Runs one function in promise style on a random schedule, and records all that its user can see.
import { getEventListeners } from 'node:events';
import * as full from 'asynclets';
import fc from 'fast-check';
import { vi } from 'vitest';
import { flush } from '../flush.js';
import { catchStrays } from '../strays.js';

const rarely = fc.constantFrom(false, false, false, false, false, false, false, true);

const tasks = fc.record({
  timing: fc.constantFrom('at once', 'at once', 'late', 'late', 'late', 'late, or on abort'),
  fails: fc.constantFrom(false, false, false, true),
  value: fc.constantFrom(0, 1, 2, undefined),
  readsSignal: fc.constantFrom('first', 'first', 'last', 'afterwards'),
  /** It aborts the call's signal before it returns. */
  aborts: fc.nat(15).map((n) => n === 7),
  /** What is handed in: the task's item or function, a promise of an item or result, or a value. */
  entry: fc.constantFrom('task', 'task', 'task', 'task', 'promise', 'thenable', 'value'),
});

export const programs = fc.record({
  tasks: fc.array(tasks, { maxLength: 6 }),
  source: fc.constantFrom('array', 'array', 'Set', 'generator', 'generator', 'strict iterator'),
  /** What the generator does after so many items, and whether closing it throws. */
  upset: fc.record({ after: fc.nat(12), by: fc.constantFrom('throwing', 'aborting') }),
  closeThrows: rarely,
  limit: fc.constantFrom(undefined, 1, 2, 3),
  limitName: fc.constantFrom('limit', 'concurrency'),
  owner: fc.constantFrom('no signal', 'does not wait', 'a slot', 'drains'),
  startsAborted: rarely,
  abortsOnReturn: rarely,
  ms: fc.constantFrom(0, 2.5, 7, Infinity),
  attempts: fc.constantFrom(undefined, 1, 3),
  delay: fc.constantFrom(undefined, 0, 3, 'exact', 'usual'),
  shouldRetry: fc.constantFrom(undefined, 'once', 'late', 'throws'),
  /** A number settles one of the pending promises. */
  steps: fc.array(fc.oneof(fc.nat(5), fc.nat(5), fc.constantFrom('abort', 'tick')), {
    maxLength: 12,
    size: 'max',
  }),
});

export type Program = typeof programs extends fc.Arbitrary<infer P> ? P : never;

/** The signal of a task that never ends, under a real owner of that kind. */
function signalUnder(owner: Program['owner'], signal: AbortSignal) {
  let own: AbortSignal | undefined;
  const task = (context) => {
    own = context.signal;
    return new Promise(() => {});
  };
  if (owner === 'a slot')
    full
      .limiter(1)(task, { signal })
      .catch(() => {});
  if (owner === 'drains') full.parallel([task], { signal, drain: true });
  return owner === 'does not wait' ? signal : own;
}

/** Our own errors are told apart by their name, as the mini entries have shorter messages. */
export const describe = (value) =>
  value instanceof Error || value instanceof DOMException
    ? [value.name, (value as AggregateError).errors]
    : value;

export const waiterOf = (signal) => {
  const waiter = signal[Symbol.for('asynclets.waiter')];
  return waiter?.waits ? !!waiter.always : 'none';
};

/** The same iterator, but reading the `value` of its last result throws. */
const withNoLastValue = (iterator) => ({
  [Symbol.iterator]: () => ({
    next() {
      const step = iterator.next();
      if (!step.done) return step;
      return {
        done: true,
        get value() {
          throw 'no value';
        },
      };
    },
    return: () => iterator.return(),
  }),
});

/** The tools that a call is made from. They write to `log`. */
function createScene(program: Program, log: unknown[]) {
  const controller = new AbortController();
  const signal = signalUnder(program.owner, controller.signal);
  const abort = () => controller.abort('abort');
  const pending: (() => void)[] = [];
  const contexts = [];

  const late = (fails: boolean, outcome: unknown) =>
    new Promise((resolve, reject) => pending.push(() => (fails ? reject : resolve)(outcome)));

  function run(id: number, ...args) {
    const { timing, fails, value, readsSignal, aborts } = program.tasks[id] ?? { timing: 'late' };
    const context = args.pop();
    log.push(['start', id, args, Reflect.ownKeys(context), context.attempt]);
    contexts.push(context);
    const listen = () => {
      log.push(['signal', id, context.signal.aborted, waiterOf(context.signal)]);
      context.signal.onabort = () => log.push(['aborted', id, describe(context.signal.reason)]);
    };
    if (readsSignal === 'first') listen();
    if (aborts) abort();
    if (readsSignal === 'last') listen();
    if (timing === 'at once') {
      if (fails) throw `error ${id}`;
      return value;
    }
    const promise = late(fails, fails ? `error ${id}` : value);
    if (timing === 'late') return promise;
    return new Promise((resolve, reject) => {
      promise.then(resolve, reject);
      context.signal.addEventListener('abort', () => reject(`gave up ${id}`));
    });
  }

  /** An entry that is handed in for task `id`. It gives `value`, unless it fails. */
  function handedIn(id: number, value: unknown) {
    const { entry, fails } = program.tasks[id];
    if (entry === 'task' || entry === 'value') return value;
    const promise = late(fails, fails ? `rejected ${id}` : value);
    promise.catch(() => {});
    if (entry === 'promise') return promise.then();
    return { then: (...handlers) => void promise.then(...handlers) };
  }

  function* generate(entryOf) {
    const { upset } = program;
    const close = () => {
      log.push('closed');
      if (program.closeThrows) throw 'close error';
    };
    try {
      for (const id of program.tasks.keys()) {
        log.push(['read', id]);
        if (id === upset.after && upset.by === 'throwing') throw 'source error';
        if (id === upset.after) abort();
        const entry = entryOf(id);
        // The call drops an item that comes after an abort, and never sees those that it does not read.
        entry?.catch?.(() => {});
        yield entry;
      }
    } finally {
      close();
    }
  }

  function input(entryOf) {
    if (program.source === 'generator') return generate(entryOf);
    if (program.source === 'strict iterator') return withNoLastValue(generate(entryOf));
    const entries = [...program.tasks.keys()].map(entryOf);
    if (program.source === 'array') return entries;
    for (const entry of entries) entry?.catch?.(() => {});
    return new Set(entries);
  }

  return { signal, abort, pending, contexts, late, run, handedIn, input };
}

type Call = (fn, program: Program, scene: ReturnType<typeof createScene>) => Promise<unknown>[];

const onItems: Call = (fn, { limit, limitName }, { input, handedIn, run, signal }) => [
  fn(
    input((id) => handedIn(id, id)),
    run,
    { [limitName]: limit, signal },
  ),
];

const onTasks: Call = (fn, { tasks, limit, limitName }, { input, handedIn, run, signal }) => [
  fn(
    input((id) => (tasks[id].entry === 'task' ? run.bind(null, id) : handedIn(id, `value ${id}`))),
    { [limitName]: limit, signal },
  ),
];

const onSteps: Call = (fn, _, { input, run, signal }) => [
  fn(
    input((id) => run.bind(null, id)),
    { signal },
  ),
];

export const calls: Record<string, Call> = {
  map: onItems,
  filter: onItems,
  reject: onItems,
  parallel: onTasks,
  race: onTasks,
  any: onTasks,
  series: onSteps,
  waterfall: onSteps,
  timeout(timeout, { tasks, ms }, { handedIn, run, signal }) {
    const isPromise = ['promise', 'thenable'].includes(tasks[0]?.entry);
    return [timeout(isPromise ? handedIn(0, 'value') : run.bind(null, 0), ms, { signal })];
  },
  sleep: (sleep, { ms }, { signal }) => [sleep(Math.min(ms, 100), { signal })],
  retry(retry, { attempts, delay, shouldRetry }, { run, late, signal }) {
    const delays = { exact: (attempt) => attempt * 1.5, usual: () => undefined };
    const tests = {
      once: (_, attempt) => (attempt < 2 ? 'yes' : 0),
      late: () => late(false, true),
      throws: (error) => Promise.reject(`not ${error}`),
    };
    const options = {
      attempts,
      delay: delays[delay] ?? delay,
      shouldRetry: tests[shouldRetry],
      signal,
    };
    return [retry((context) => run(context.attempt - 1, context), options)];
  },
  limiter(limiter, { tasks, limit = Infinity }, { run, signal }) {
    const limited = limiter(limit);
    // Some calls have no signal, so that they go on after the others have left the line.
    return tasks.map(({ entry }, id) =>
      limited(run.bind(null, id), entry === 'task' ? { signal } : undefined),
    );
  },
};

/** The log of `library[name]` on `program`. It needs fake timers and a fixed `Math.random`. */
export async function trace(library, name: string, program: Program): Promise<unknown[]> {
  const log: unknown[] = [];
  const scene = createScene(program, log);
  const { pending, abort, signal, contexts } = scene;
  const outcomes: unknown[] = [];

  async function perform(step): Promise<void> {
    if (step === 'abort') abort();
    else if (step === 'tick') vi.advanceTimersByTime(3);
    else if (pending.length) pending.splice(step % pending.length, 1)[0]();
    await pause();
  }
  // The two may settle after a different number of microtasks, but in the same step.
  async function pause(): Promise<void> {
    await flush();
    log.push({ outcomes: [...outcomes], timers: vi.getTimerCount() });
  }

  const strays = await catchStrays(async () => {
    // An empty race fails either way. Only the full one checks for that before it looks at the signal.
    if (program.startsAborted && (name !== 'race' || program.tasks.length)) abort();
    for (const [index, call] of calls[name](library[name], program, scene).entries()) {
      outcomes.push('pending');
      call.then(
        (value) => outcomes.splice(index, 1, ['gave', value]),
        (error) => outcomes.splice(index, 1, ['failed', describe(error)]),
      );
    }
    log.push('returned');
    if (program.abortsOnReturn) abort();
    await pause();
    for (const step of program.steps) await perform(step);
    for (let left = 40; left && (pending.length || vi.getTimerCount()); left--) {
      vi.runOnlyPendingTimers();
      await pause();
      await perform(0);
    }
  });
  vi.clearAllTimers();
  // A full race lets go of its losers, so it cannot tell later whether one has finished.
  const isRace = name === 'race' || name === 'any';
  const signals = isRace || contexts.map((context) => describe(context.signal.reason));
  return [
    ...log,
    { strays, signals, listeners: signal && getEventListeners(signal, 'abort').length },
  ];
}
