import { promisify } from 'node:util';
import { catchStrays, flush, manualTask } from '@asynclets/dev/testing';
import defaultExport, { saga } from '@asynclets/saga';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const failure = new Error('failure');
const fail = () => Promise.reject(failure);

test('is the default export', () => {
  expect(defaultExport).toBe(saga);
});

describe.each([
  ['promise', saga],
  ['callback', promisify(saga)],
])('in %s style', (style, run) => {
  /** Runs steps with one mishap at `position`, beside a model of what must come of it. */
  async function check(plans, mishap, position) {
    const controller = new AbortController();
    const log: string[] = [];
    const hook = (label, { late, fails, aborts }) => {
      const end = () => {
        log.push(`${label} ends`);
        if (fails) throw `${label} failed`;
        return label;
      };
      const act = (...given) => {
        log.push([label, ...given].join(' of '));
        if (aborts) controller.abort('aborted');
        return late ? flush().then(end) : end();
      };
      const withDone = (done, ...given) => {
        const result = act(...given);
        if (late) result.then((value) => done(null, value), done);
        else done(null, result);
      };
      if (label.startsWith('up'))
        return style === 'promise' ? () => act() : (done) => withDone(done);
      return style === 'promise' ? act : (result, done) => withDone(done, result);
    };
    const steps = plans.map(({ late, down }, index) => {
      const up = hook(`up${index}`, { late, [mishap]: index === position });
      return down ? { up, down: hook(`down${index}`, down) } : up;
    });
    const [outcome] = await Promise.allSettled([run(steps, { signal: controller.signal })]);

    const ups = plans.slice(0, position + 1).map((_, index) => `up${index}`);
    const expected = ups.flatMap((label) => [label, `${label} ends`]);
    if (position === plans.length) return expect([outcome.value, log]).toEqual([ups, expected]);
    const errors = [mishap === 'fails' ? `up${position} failed` : 'aborted'];
    for (let index = mishap === 'fails' ? position - 1 : position; index >= 0; index--) {
      if (plans[index].down) expected.push(`down${index} of up${index}`, `down${index} ends`);
      if (plans[index].down?.fails) errors.push(`down${index} failed`);
    }
    expect(log).toEqual(expected);
    expect(errors.length > 1 ? outcome.reason.errors : [outcome.reason]).toEqual(errors);
  }

  test('with a failure or an abort at any position, what finished is undone once, in reverse', async () => {
    // An aborted call also prints a failed undo.
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const down = fc.record({ late: fc.boolean(), fails: fc.boolean(), aborts: fc.boolean() });
    const plans = fc.array(fc.record({ late: fc.boolean(), down: fc.option(down) }), {
      maxLength: 6,
    });
    const property = fc.asyncProperty(plans, async (plans) => {
      for (let position = 0; position <= plans.length; position++) {
        await check(plans, 'fails', position);
        await check(plans, 'aborts', position);
      }
    });
    await fc.assert(property, { seed: 6 });
  });

  test('a failure of onProgress, of the source or of a late check undoes the steps', async () => {
    const down = vi.fn(async () => {});
    const step = { up: async () => 1, down };
    function* broken() {
      yield step;
      throw failure;
    }
    await expect(run([step], { onProgress: fail })).rejects.toBe(failure);
    await expect(run(broken())).rejects.toBe(failure);
    await expect(run([step, 5].values())).rejects.toThrow('saga: steps[1] must be');
    expect(down).toHaveBeenCalledTimes(3);
  });

  test('up and down get their step as this', async () => {
    const step = { up: vi.fn(async () => {}), down: vi.fn(async () => {}) };
    await expect(run([step, { up: async () => {} }, fail])).rejects.toBe(failure);
    expect([...step.up.mock.contexts, ...step.down.mock.contexts]).toEqual([step, step]);
  });

  test('a falsy failure of the undoing is kept', async () => {
    const error = await run([{ up: async () => {}, down: () => Promise.reject() }, fail]).catch(
      (error) => error,
    );
    expect(error).toBeInstanceOf(AggregateError);
    expect([error.message, error.errors]).toEqual([
      'saga: failed with 2 errors',
      [failure, undefined],
    ]);
  });

  test('undoes 200,000 steps that finish at once', async () => {
    let level = 0;
    const step =
      style === 'promise'
        ? { up: () => level++, down: () => level-- }
        : { up: (done) => done(null, level++), down: (_, done) => done(null, level--) };
    await expect(run([...Array(200_000).fill(step), fail])).rejects.toBe(failure);
    expect(level).toBe(0);
  });

  test.each([
    [[{ up: 5 }], 'steps[0].up must be a function, got 5'],
    [[fail, { up: fail, down: null }], 'steps[1].down must be a function, got null'],
    [[{ down: fail }], 'steps[0] must be a function or { up, down }, got Object'],
    [{ up: fail, down: fail }, 'steps must be an iterable, got Object'],
  ])('refuses %j', (steps, message) =>
    expect(run(steps)).rejects.toEqual(new TypeError(`saga: ${message}`)),
  );
});

test('a down that throws after done does not leave the earlier steps done', async () => {
  const [first, second] = [manualTask('callback'), manualTask('callback')];
  const up = (done) => done();
  const callback = vi.fn();
  const faulty = (_, done) => {
    done();
    throw 'after done';
  };
  const steps = [(_, done) => first.run(done), (_, done) => second.run(done), faulty].map(
    (down) => ({ up, down }),
  );
  const strays = await catchStrays(() => saga([...steps, fail], callback));
  await second.succeed();
  await first.fail('first');
  expect([first.starts, second.starts, strays.uncaught]).toEqual([1, 1, []]);
  expect(callback.mock.calls.map(([error]) => error.errors)).toEqual([
    [failure, 'after done', 'first'],
  ]);
});
