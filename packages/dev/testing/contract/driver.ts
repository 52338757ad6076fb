import { expect } from 'vitest';
import { flush } from '../flush.js';
import { type ManualTask, manualTask, type Style } from '../manual-task.js';
import { byPosition, type Finished, type Subject } from './subject.js';

export type Outcome = { value: unknown } | { error: unknown };

/** A call under watch. */
export interface Call {
  returned: unknown;
  /** Every outcome that it reported: none while it is open, and never more than one. */
  outcomes: Outcome[];
  /** The arguments of the final callback. */
  args?: unknown[];
}

export type Task = ManualTask & { entry: unknown; index: number };

export type Driver = ReturnType<typeof createDriver>;

export const failure = new Error('failure');

export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

export const entriesOf = (tasks: Task[]): unknown[] => tasks.map((task) => task.entry);

/** The indexes of the tasks that have started, one for each start. */
export const started = (tasks: Task[]): number[] =>
  tasks.flatMap((task) => Array(task.starts).fill(task.index));

/** Asserts that the call failed, once, with this very value. */
export function expectFailure(call: Call, error: unknown): void {
  expect(call.outcomes).toStrictEqual([{ error }]);
  expect((call.outcomes[0] as { error: unknown }).error).toBe(error);
}

const keysOfValue = (outcome: Outcome) => 'value' in outcome && Object.keys(outcome.value ?? {});

/** Lets one test speak of every combinator, in one style. */
export function createDriver(subject: Subject, style: Style) {
  const { entry = (task) => task, value = (index) => `value ${index}` } = subject;
  const { result = byPosition, key = (index) => index } = subject;
  const usesDone = style === 'callback';
  /** With no callback it still gives `done`, so a task that returns at once may take only the signal. */
  const guesses = !!subject.dropIn || subject.name.startsWith('namedTasks');
  const runLazily = usesDone ? (task, done) => task(done) : (task, ...rest) => task(rest.at(-1));
  const runItem = guesses && !usesDone ? (task, { signal }) => task({ signal }) : runLazily;
  /** In `any`, it is a failure that lets the call go on. */
  const passesByFailing = !!(subject.firstWins && subject.survivesFailure);

  const invoke = (input: unknown, ending: unknown[], fn: unknown = runItem): unknown =>
    subject.call(...([input, ...(subject.fn ? [fn] : []), ...ending] as never[]));

  /** A call that runs one task at a time refuses a limit, so the tests that set one leave it out. */
  function withoutLimit(options) {
    if (!subject.series || options?.constructor !== Object) return options;
    const { limit, concurrency, ...rest } = options;
    return subject.alwaysDrains ? { ...rest, drain: undefined } : rest;
  }

  function start(input: unknown, options?: unknown, fn?: unknown): Call {
    const call: Call = { returned: undefined, outcomes: [] };
    const ending = options === undefined ? [] : [withoutLimit(options)];
    const callback = (...args: unknown[]) => {
      call.args = args;
      call.outcomes.push(args[0] ? { error: args[0] } : { value: args[1] });
    };
    call.returned = invoke(input, usesDone ? [...ending, callback] : ending, fn);
    if (!usesDone) {
      (call.returned as Promise<unknown>).then(
        (value) => call.outcomes.push({ value }),
        (error) => call.outcomes.push({ error }),
      );
    }
    return call;
  }

  /** How the task at `index` finishes if the call is to go on, where it can. */
  const passing = (index: number): PromiseSettledResult<unknown> =>
    passesByFailing
      ? { status: 'rejected', reason: `reason ${index}` }
      : { status: 'fulfilled', value: value(index) };

  /** An entry that finishes during its call, after it has shown its handle to `before`. */
  function instant(settled: PromiseSettledResult<unknown>, before?: (handle) => void): unknown {
    const { status, value, reason } = settled as Finished;
    const finish = (context) => {
      before?.(context);
      if (status === 'rejected') throw reason;
      return value;
    };
    const callDone = (done) => {
      before?.(done);
      done(reason, value);
    };
    if (usesDone) return entry(callDone);
    return entry(guesses ? ({ signal }) => finish({ signal }) : (...[context]) => finish(context));
  }

  /** The outcome of a call whose tasks finished so. */
  function outcomeOf(finished: Finished[], isObject = false): Outcome {
    const winner = subject.firstWins && finished.find((task) => task.status === 'fulfilled');
    try {
      return { value: result(winner ? [winner] : finished, isObject) };
    } catch (error) {
      return { error };
    }
  }

  function pass(task: Task): Promise<void> {
    const { status, value, reason } = passing(task.index) as Finished;
    return status === 'fulfilled' ? task.succeed(value) : task.fail(reason);
  }

  return {
    ...subject,
    usesDone,
    guesses,
    /** An item function that does not read the task's signal. */
    runLazily,
    /** Whether a task can finish without ending the call. In `race` none can. */
    goesOn: !subject.firstWins || passesByFailing,
    entry,
    value,
    key,
    invoke,
    start,
    passing,
    pass,
    instant,
    outcomeOf,
    /** How many tasks run at once under `limit`. */
    width: (limit: number): number => (subject.series ? 1 : limit),
    tasks: (count: number): Task[] =>
      range(count).map((index) => {
        const task = manualTask(style);
        return Object.assign(task, { index, entry: entry(task.run as never) });
      }),
    /** Entries that pass at once. */
    instants: (count: number): unknown[] => range(count).map((index) => instant(passing(index))),
    /** Starts a call, and waits for all that can happen without the test. */
    async run(input: unknown, options?: unknown, fn?: unknown): Promise<Call> {
      const call = start(input, options, fn);
      await flush();
      return call;
    },
    /** Asserts that the call ended as it must when each of `entries` passes. */
    expectPassed(call: Call, entries: unknown[], keys?: string[]): void {
      const finished = entries.map((item, index) => ({
        ...passing(index),
        item,
        key: keys?.[index] ?? key(index),
      }));
      const expected = outcomeOf(finished, !!keys);
      expect(call.outcomes).toEqual([expected]);
      // Equality overlooks the order of keys, and holes.
      expect(keysOfValue(call.outcomes[0])).toEqual(keysOfValue(expected));
    },
  };
}
