// Uses a debounced function on a random schedule, and records all that its user can see.
import fc from 'fast-check';
import { vi } from 'vitest';
import { flush } from '../flush.js';
import { catchStrays } from '../strays.js';
import { describe } from './promises.js';

const runs = fc.record({
  timing: fc.constantFrom('at once', 'late', 'late'),
  fails: fc.constantFrom(false, false, true),
  /** What the function does to its own debouncer before it returns. */
  does: fc.constantFrom(undefined, undefined, undefined, undefined, 'call', 'flush', 'cancel'),
});

export const programs = fc.record({
  ms: fc.constantFrom(0, 2.5, 5, Infinity),
  maxWait: fc.constantFrom(undefined, 0, 4, 7.5, Infinity),
  overlap: fc.constantFrom(undefined, true, false, false),
  runs: fc.array(runs, { maxLength: 6 }),
  /** The steps in one inner list follow one another with no microtask between them. */
  steps: fc.array(
    fc.oneof(
      fc.array(fc.constantFrom('call', 'call', 'call', 'ignored call', 'flush', 'cancel'), {
        maxLength: 3,
      }),
      fc.constantFrom(['tick'], ['tick'], ['finish first'], ['finish last']),
    ),
    { maxLength: 25, size: 'max' },
  ),
});

export type Program = typeof programs extends fc.Arbitrary<infer P> ? P : never;

/** The log of `library[name]` on `program`. It needs fake timers. */
export async function trace(library, name: string, program: Program): Promise<unknown[]> {
  const { ms, maxWait, overlap } = program;
  const log: unknown[] = [];
  const outcomes: unknown[] = [];
  const running: (() => void)[] = [];
  const startTime = performance.now();
  let runCount = 0;
  let callCount = 0;

  function fn(this: unknown, ...args) {
    const id = runCount++;
    const { timing, fails, does } = program.runs[id] ?? {};
    log.push(['run', this, args, performance.now() - startTime, debounced.pending]);
    if (does) actions[does]();
    if (timing !== 'at once') {
      return new Promise((resolve, reject) => running.push(() => (fails ? reject : resolve)(id)));
    }
    if (fails) throw id;
    return id;
  }
  const debounced = library[name](fn, ms, { maxWait, overlap });

  function record(promise): void {
    const index = outcomes.push('pending') - 1;
    promise.then(
      (value) => outcomes.splice(index, 1, ['gave', value]),
      (error) => outcomes.splice(index, 1, ['failed', describe(error)]),
    );
  }
  const call = () => debounced.call(`this ${++callCount}`, callCount, { plain: true });
  const actions = {
    call: () => record(call()),
    'ignored call': () => void call(),
    flush: () => record(debounced.flush()),
    cancel: () => debounced.cancel(),
    tick: () => void vi.advanceTimersByTime(2),
    'finish first': () => running.shift()?.(),
    'finish last': () => running.pop()?.(),
  };

  const strays = await catchStrays(async () => {
    for (const steps of [...program.steps, ['flush'], ...Array(3).fill(['finish first'])]) {
      for (const step of steps) {
        actions[step]();
        log.push(debounced.pending);
      }
      await flush();
      const isIdle = !debounced.pending;
      log.push({ outcomes: [...outcomes], isIdle, timers: isIdle && vi.getTimerCount() });
    }
  });
  vi.clearAllTimers();
  return [...log, strays];
}
