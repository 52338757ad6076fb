// What every cache is tested against: a slow, plain model, and random programs to drive both.
import fc from 'fast-check';
import { expect, vi } from 'vitest';
import { flush } from './flush.js';
import { catchStrays } from './strays.js';

type Outcome = { value: unknown } | { error: unknown };

/** A promise as the model sees it: it has no outcome while it is pending. */
interface Ticket {
  outcome?: Outcome;
}

interface Limits {
  ttl: number | ((value: unknown) => number);
  max: number;
  cacheErrors?: boolean;
}

export class CacheModel {
  /** Least recently used first. */
  #entries: { key: unknown; outcome: Outcome; expires: number }[] = [];
  readonly #loads = new Map<unknown, Ticket>();
  readonly #limits: Limits;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  get entries() {
    return this.#entries.filter(({ expires }) => Date.now() < expires);
  }

  find(key: unknown) {
    return this.entries.find((entry) => entry.key === key);
  }

  /** Calls `onLoad` if a load must start, with the function that ends it. */
  get(key: unknown, onLoad: (finish: (outcome: Outcome) => void) => void): Ticket {
    const entry = this.find(key);
    if (entry) {
      this.#entries = [...this.entries.filter((other) => other !== entry), entry];
      return { outcome: entry.outcome };
    }
    const running = this.#loads.get(key);
    if (running) return running;
    const ticket: Ticket = {};
    this.#loads.set(key, ticket);
    onLoad((outcome) => {
      ticket.outcome = outcome;
      if (this.#loads.get(key) !== ticket) return;
      if ('value' in outcome || this.#limits.cacheErrors) this.set(key, outcome);
      else this.delete(key);
    });
    return ticket;
  }

  set(key: unknown, outcome: Outcome, ttl = this.#limits.ttl): void {
    this.delete(key);
    const ms = typeof ttl === 'number' ? ttl : ttl((outcome as { value: unknown }).value);
    if (ms <= 0) return;
    const entry = { key, outcome, expires: Date.now() + ms };
    this.#entries = [...this.entries, entry].slice(-this.#limits.max);
  }

  delete(key: unknown): boolean {
    const had = !!this.find(key);
    this.#loads.delete(key);
    this.#entries = this.entries.filter((entry) => entry.key !== key);
    return had;
  }

  clear(): void {
    this.#loads.clear();
    this.#entries = [];
  }
}

/** The ticket of a real promise. */
export function ticketOf(promise: Promise<unknown>): Ticket {
  const ticket: Ticket = {};
  promise.then(
    (value) => Object.assign(ticket, { outcome: { value } }),
    (error) => Object.assign(ticket, { outcome: { error } }),
  );
  return ticket;
}

interface CacheProgram {
  /** Each thing that can happen, given two small numbers. List one twice to make it likelier. */
  actions: ((first: number, second: number) => unknown)[];
  /** Finishes every load, and all that this starts. */
  finishAll(): unknown;
  /** Asserts that the cache and the model agree. */
  compare(): void;
  /** The tickets of the real calls. */
  tickets: Ticket[];
}

/** Lifetimes for single entries: one for each small number that an action gets. */
export const ENTRY_TTLS = [0, 3, 10, 25, 60, 100];

/** A lifetime that depends on the value alone. For some values it is negative. */
function ttlOfValue(value: unknown): number {
  const codes = [...(JSON.stringify(value) ?? 'none')].map((letter) => letter.charCodeAt(0));
  return [-1, ...ENTRY_TTLS][codes.reduce((sum, code) => sum + code) % 7];
}

const max = fc.constantFrom(1, 2, 3, Infinity);
const fixedTtl = fc.constantFrom(0, 10, 25, 2500, 2 ** 31 + 10, Infinity);
const limits = fc.oneof(
  { weight: 3, arbitrary: fc.record({ ttl: fixedTtl, max, cacheErrors: fc.boolean() }) },
  { weight: 1, arbitrary: fc.record({ ttl: fc.constant(ttlOfValue), max }) },
);
const steps = fc.array(fc.tuple(fc.nat(), fc.nat(5), fc.nat(5)), { maxLength: 60, size: 'max' });

/**
 * Runs random programs on fake timers, with time passing as one more action. At the end every call
 * must have settled, and once the entries have expired no timer may be left.
 */
export function checkCachePrograms(create: (limits: Limits) => CacheProgram): Promise<void> {
  const property = fc.asyncProperty(limits, steps, async (given, program) => {
    const { actions, finishAll, compare, tickets } = create({ ...given });
    const ttl = typeof given.ttl === 'number' && given.ttl < Infinity ? given.ttl : 100;
    const waits = [1, 5, Math.floor(ttl / 2), Math.floor(ttl / 2), Math.max(ttl - 1, 0), ttl];
    const all = [...actions, (index) => vi.advanceTimersByTime(waits[index])];
    const strays = await catchStrays(async () => {
      for (const [action, first, second] of program) {
        await all[action % all.length](first, second);
        await flush();
        compare();
      }
      await finishAll();
      await flush();
      compare();
    });
    expect(strays).toEqual({ uncaught: [], unhandled: [], warnings: [] });
    expect(tickets.filter(({ outcome }) => !outcome)).toEqual([]);
    vi.advanceTimersByTime(Math.max(ttl, ...ENTRY_TTLS) + 1000);
    expect(vi.getTimerCount()).toBe(0);
    compare();
  });
  const onFakeTimers = property
    .beforeEach(() => void vi.useFakeTimers({ toFake: FAKED }))
    .afterEach(() => void vi.useRealTimers());
  return fc.assert(onFakeTimers, { seed: 20_261_221, numRuns: 400 });
}

/** Not `setImmediate`, so that `flush` ends a turn and the passing of time does not. */
const FAKED = ['setTimeout', 'clearTimeout', 'performance', 'Date'] as never[];

/** Loads that run until the program finishes them, each beside its twin in the model. */
export function manualLoads() {
  const real: { resolve(value: unknown): void; reject(error: unknown): void }[] = [];
  const modelled: ((outcome: Outcome) => void)[] = [];
  let count = 0;
  /** Ends one of the running loads: with a value, `undefined`, an error or a falsy error. */
  const finish = (index: number, manner: number): void => {
    if (!real.length) return;
    const at = index % real.length;
    const [[{ resolve, reject }], [finishModel]] = [real.splice(at, 1), modelled.splice(at, 1)];
    const result = manner % 3 ? `result ${count++}` : undefined;
    const succeeds = manner > 0 && manner < 5;
    (succeeds ? resolve : reject)(result);
    finishModel(succeeds ? { value: result } : { error: result });
  };
  return {
    load: () => new Promise((resolve, reject) => real.push({ resolve, reject })),
    onLoad: (finishModel: (outcome: Outcome) => void) => void modelled.push(finishModel),
    finish,
    finishAll() {
      while (real.length) finish(0, 1);
    },
    compare: () => expect(real.length).toBe(modelled.length),
  };
}
