import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flush } from '../flush.js';
import { catchStrays } from '../strays.js';
import { type Call, type Driver, failure, type Outcome } from './driver.js';
import { type Program, programsFor } from './program.js';
import type { Finished } from './subject.js';

export function testProperties(driver: Driver): void {
  test('keep the contract in every order of events', async () => {
    const property = fc.asyncProperty(programsFor(driver), fc.scheduler(), async (...given) => {
      const strays = await catchStrays(() => check(driver, ...given));
      expect(strays).toEqual({ uncaught: [], unhandled: [], warnings: [] });
    });
    await fc.assert(property, { seed: 20_261_221, numRuns: 250 });
  });
}

/** Runs a program beside a model of what the contract allows. */
async function check(driver: Driver, program: Program, scheduler: fc.Scheduler): Promise<void> {
  const { steps, kind, limit = Infinity, drain, abort } = program;
  const isObject = kind === 'object';
  const controller = new AbortController();
  const later = (label, action) => scheduler.schedule(Promise.resolve(), label).then(action);

  // Broken rules are collected, because a throw from a task would only fail the call.
  const broken: string[] = [];
  const rule = (holds: unknown, text: string) => holds || broken.push(text);
  const finished: Finished[] = [];
  const running = new Set<number>();
  const signals = new Map<number, AbortSignal | undefined>();
  const source = { opened: 0, closed: 0, open: false, pending: false, mustClose: false };
  let call: Call | undefined;
  let starts = 0;
  let early: Outcome | undefined;
  let cutShort: number[] = [];
  let startsTheRest = false;

  function endEarly(outcome: Outcome): void {
    if (!early) {
      cutShort = [...running];
      source.mustClose = source.open;
    }
    early = outcome;
  }

  function abortCall(): void {
    // Until it is reported, a win can still become a failure.
    if (!call?.outcomes.length && !(early && 'error' in early)) endEarly({ error: failure });
    controller.abort(failure);
  }

  function record(index: number, fails: boolean): Finished {
    const key = isObject ? `key${index}` : driver.key(index);
    const settled: PromiseSettledResult<unknown> = fails
      ? { status: 'rejected', reason: `reason ${index}` }
      : { status: 'fulfilled', value: driver.value(index) };
    const task: Finished = { ...settled, key, item: entries[index] };
    finished[index] = task;
    running.delete(index);
    if (!early && fails && !driver.survivesFailure) endEarly({ error: task.reason });
    if (!early && !fails && driver.firstWins) endEarly(driver.outcomeOf([task], isObject));
    return task;
  }

  function perform(index: number, handle): unknown {
    const { ends, late, repeatsDone, readsSignal } = steps[index];
    rule(index === starts++, 'tasks start once each, in order');
    rule(!early || startsTheRest, 'nothing starts after an early end');
    rule(running.add(index).size <= driver.width(limit), 'never over the limit');
    if (readsSignal && !early) signals.set(index, handle.signal);
    const fails = ends === 'pass' ? driver.passing(index).status === 'rejected' : ends !== 'value';
    const finish = () => {
      const wasOpen = !early;
      const { value, reason } = record(index, fails);
      if (fails && (!driver.usesDone || ends === 'throw')) throw reason;
      if (!driver.usesDone) return value;
      // As their namesakes do, with no limit the drop-ins go on after an immediate `done(error)`.
      if (wasOpen && fails && !late && driver.dropIn && !source.opened) {
        startsTheRest = driver.width(limit) === Infinity;
      }
      handle(reason, value);
      if (repeatsDone === 'at once') handle(null, 'again');
      if (repeatsDone === 'later') later(`repeat ${index}`, () => handle(new Error('again')));
    };
    return late ? later(`finish ${index}`, finish) : finish();
  }

  const entries = steps.map(({ late }, index) => {
    if (driver.usesDone) return driver.entry((done) => perform(index, done));
    if (driver.guesses && !late) return driver.entry(({ signal }) => perform(index, { signal }));
    return driver.entry((...[context]) => perform(index, context));
  });

  function open() {
    const inner = entries.values();
    source.opened++;
    source.open = true;
    source.mustClose = !!early;
    const take = () => {
      const step = inner.next();
      source.pending = false;
      if (step.done) source.open = false;
      return step;
    };
    return {
      next() {
        rule(!early && source.open, 'no pull after the end');
        rule(!source.pending, 'one next() at a time');
        rule(running.size < driver.width(limit), 'a pull needs a free slot');
        source.pending = true;
        return kind === 'iterator' ? take() : later('next', take);
      },
      return() {
        source.closed++;
        return { done: true };
      },
    };
  }

  function makeInput(): unknown {
    if (kind === 'array') return entries;
    if (isObject) return Object.fromEntries(entries.map((entry, index) => [`key${index}`, entry]));
    return { [Symbol[kind]]: open };
  }

  if (abort === 'before') abortCall();
  if (abort === 'later') later('abort', abortCall);
  const signal = abort === 'no signal' ? undefined : controller.signal;
  call = driver.start(makeInput(), { limit: program.limit, drain, signal });
  for (await flush(); ; await flush()) {
    const waits = running.size && (drain || driver.alwaysDrains);
    const isOver = early ? !waits : !running.size && starts === steps.length && !source.open;
    rule(call.outcomes.length === Number(isOver), 'settles once, as soon as it may');
    if (!scheduler.count()) break;
    await scheduler.waitNext(1);
  }

  expect(broken).toEqual([]);
  expect(call.outcomes).toEqual([early ?? driver.outcomeOf(finished, isObject)]);
  expect(source.closed, 'closings of the iterator').toBe(Number(source.mustClose));
  expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  for (const [index, own] of signals) {
    if (own) expect(own.aborted, `signal ${index} aborted`).toBe(cutShort.includes(index));
  }
}
