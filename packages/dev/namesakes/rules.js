import { describe, expect, test, vi } from 'vitest';
import { settle } from './programs.js';

const error = new Error('failed');
const throwing = () => {
  throw error;
};

/** Gives the unhandled rejections that `action` causes, and keeps them from the test runner. */
async function unhandledBy(action) {
  const listeners = process.listeners('unhandledRejection');
  const reasons = [];
  process
    .removeAllListeners('unhandledRejection')
    .on('unhandledRejection', (reason) => reasons.push(reason));
  try {
    action();
    await settle();
    return reasons;
  } finally {
    process.removeAllListeners('unhandledRejection');
    for (const listener of listeners) process.on('unhandledRejection', listener);
  }
}

/**
 * Tests what holds for every drop-in. `run(tasks, options, callback)` calls it on an array of
 * functions of `done`. `success` is the error that a successful callback gets, `partial` what
 * follows the error when the second of two tasks fails, and `eager` whether it can call back
 * before returning.
 */
export function testDropInRules({ run, success, partial, eager, parallel }) {
  const callsOf = async (tasks) => {
    const callback = vi.fn();
    expect(run(tasks, undefined, callback)).toBeUndefined();
    await settle();
    return callback.mock.calls;
  };

  describe('with no callback', () => {
    test.each([
      ['calls done', (done) => void setImmediate(done, null, 5)],
      ['calls done and returns a value', (done) => setImmediate(done, null, 5)],
      ['is async and calls done later', async (done) => setImmediate(done, null, 5)],
      ['is async', async () => 5],
      ['returns a value', () => 5],
      ['reads signal and returns a value', ({ signal }) => (signal.aborted ? 0 : 5)],
      ['reads signal and returns a promise', async ({ signal }) => (signal.aborted ? 0 : 5)],
    ])('takes a task that %s', async (_, task) => {
      expect(await run([task, task])).toEqual([5, 5]);
    });

    test('aborts the signal on done', async () => {
      const controller = new AbortController();
      let signal;
      const promise = run(
        [
          (done) =>
            new Promise(() => {
              signal = done.signal;
            }),
        ],
        { signal: controller.signal },
      );
      controller.abort(error);
      await expect(promise).rejects.toBe(error);
      expect(signal.aborted).toBe(true);
    });

    test.each([
      ['at once', (done) => done(error)],
      ['later', (done) => queueMicrotask(() => done(error))],
    ])('rejects, but not unhandled, when done gets an error %s', async (_, task) => {
      let promise;
      expect(
        await unhandledBy(() => {
          promise = run([task]);
        }),
      ).toEqual([]);
      await expect(promise).rejects.toBe(error);
    });

    test.each([
      ['throw', throwing],
      ['rejection', async (_done) => throwing()],
    ])('leaves a %s unhandled', async (_, task) => {
      expect(await unhandledBy(() => run([task]))).toEqual([error]);
    });
  });

  test.each([undefined, () => {}])('throws on a bad argument, with the callback %s', (callback) => {
    const task = vi.fn();
    expect(() => run('tasks', undefined, callback)).toThrow(TypeError);
    expect(() => run([task], 2, callback)).toThrow(TypeError);
    expect(() => run([task], { signal: 1 }, callback)).toThrow(TypeError);
    expect(task).not.toHaveBeenCalled();
  });

  test.each([
    ['no tasks', [], [success, []]],
    ['a success', [(done) => done(false, 1)], [success, [1]]],
    ['a failure', [(done) => done(null, 1), (done) => done(error, 2)], [error, ...partial]],
  ])(`calls back ${eager ? 'before' : 'after'} returning, for %s`, async (_, tasks, expected) => {
    const callback = vi.fn();
    run(tasks, undefined, callback);
    expect(callback).toHaveBeenCalledTimes(eager ? 1 : 0);
    await settle();
    expect(callback.mock.calls).toEqual([expected]);
  });

  test(`${parallel ? 'starts' : 'does not start'} the rest after done(error) at once`, async () => {
    const later = vi.fn();
    await callsOf([(done) => done(error), later, later]);
    expect(later).toHaveBeenCalledTimes(parallel ? 2 : 0);
  });

  test('with a limit, starts nothing after done(error) at once', async () => {
    const later = vi.fn();
    const options = parallel ? { limit: 2 } : {};
    await expect(run([(done) => done(error), later], options)).rejects.toBe(error);
    expect(later).not.toHaveBeenCalled();
  });

  describe('unlike its namesake', () => {
    test('keeps the stack flat', async () => {
      const [[failure, results]] = await callsOf(Array(100_000).fill((done) => done(null, 1)));
      expect([failure, results.length]).toEqual([success, 100_000]);
    });

    test('ignores a second done', async () => {
      const twice = (done) => {
        done(null, 1);
        done(null, 2);
        done(error);
      };
      const slow = (done) => queueMicrotask(() => done(null, 3));
      expect(await callsOf([twice, slow])).toEqual([[success, [1, 3]]]);
    });

    test('gives a throw to the callback', async () => {
      expect((await callsOf([throwing])).map(([failure]) => failure)).toEqual([error]);
    });

    test('goes on from a synchronous done only when the task has returned', async () => {
      const log = [];
      const task = (done) => {
        log.push('start');
        done();
        log.push('return');
      };
      run([task, task], undefined, () => log.push('callback'));
      await settle();
      expect(log).toEqual(['start', 'return', 'start', 'return', 'callback']);
    });

    if (!parallel || !partial.length) return;
    test('leaves partial results alone once given', async () => {
      let finish;
      const [[, results]] = await callsOf([
        (done) => {
          finish = done;
        },
        (done) => done(error),
      ]);
      finish(null, 'late');
      expect(results).not.toContain('late');
    });
  });
}
