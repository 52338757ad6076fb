// Runs one drop-in on a random schedule, with tasks that misbehave, and records all that its user sees.
import fc from 'fast-check';
import { flush } from '../flush.js';
import { catchStrays } from '../strays.js';

const tasks = fc.record({
  timing: fc.constantFrom('at once', 'late'),
  error: fc.constantFrom(null, null, undefined, 0, 'error'),
  quirk: fc.constantFrom(
    ...Array(8).fill('none'),
    'calls done twice',
    'throws',
    'throws nothing',
    'throws after done',
    'finishes another',
  ),
});

export const programs = fc.record({
  tasks: fc.array(tasks, { maxLength: 6 }),
  /** An object of tasks for `runParallel`, and a context for the array functions. */
  isOtherForm: fc.boolean(),
  order: fc.array(fc.nat(5), { minLength: 6, maxLength: 6 }),
});

export type Program = typeof programs extends fc.Arbitrary<infer P> ? P : never;

const withContext = (fn, list, callback, isOtherForm) =>
  isOtherForm ? fn(list, 'context', callback) : fn(list, callback);

export const calls = {
  arraySeries: withContext,
  arrayParallel: withContext,
  asyncEach: (fn, list, callback) => fn(list, (task, done) => task(done), callback),
  runSeries: (fn, list, callback) => fn(list, callback),
  runParallel: (fn, list, callback, isOtherForm) => fn(isOtherForm ? { ...list } : list, callback),
};

/** The log of `library[name]` on `program`. */
export async function trace(library, name: string, program: Program): Promise<unknown[]> {
  const log: unknown[] = [];
  const pending: (() => void)[] = [];
  const given: unknown[] = [];

  const list = program.tasks.map(
    ({ timing, error, quirk }, id) =>
      function (this: unknown, done) {
        log.push(['start', id, typeof this]);
        const finish = () => {
          done(error && `${error} ${id}`, id);
          if (quirk === 'calls done twice') done('second error', 'second value');
          log.push(['after done', id]);
        };
        if (quirk === 'finishes another') pending.shift()?.();
        if (timing === 'late') pending.push(finish);
        if (quirk === 'throws') throw `thrown ${id}`;
        if (quirk === 'throws nothing') throw undefined;
        if (timing === 'at once') finish();
        if (quirk === 'throws after done') throw `thrown ${id}`;
      },
  );
  const callback = (error, ...results) => {
    given.push(results);
    log.push(['callback', error instanceof Error ? 'an Error' : error, structuredClone(results)]);
  };

  const strays = await catchStrays(async () => {
    log.push(['returned', calls[name](library[name], list, callback, program.isOtherForm)]);
    for (const pick of program.order) {
      await flush();
      if (pending.length) pending.splice(pick % pending.length, 1)[0]();
    }
  });
  return [...log, { given, strays }];
}
