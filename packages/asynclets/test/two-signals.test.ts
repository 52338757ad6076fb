// An inner call with a signal of its own beside its owner's.
import { flush } from '@asynclets/dev/testing';
import * as a from 'asynclets';
import { describe, expect, test, vi } from 'vitest';

const inners = {
  queue: (work, signal) => (context) => a.queue(work, { signal }).push(1, context),
  cargo: (work, signal) => (context) => a.cargo(work, { signal, size: 1 }).push(1, context),
  withRetry: (work, signal) => a.withRetry(work, { signal }),
  fanOut: (work, signal) => a.pipe(a.fanOut([work], { signal })),
  'runParallel.factory': (work, signal) => a.runParallel.factory([() => work()], { signal }),
};

describe.each(Object.entries(inners))('%s', (_, inner) => {
  test.each(['derived', 'own first', "owner's first"])(
    'gives a saga what succeeded: %s',
    async (order) => {
      const [own, owner] = [new AbortController(), new AbortController()];
      const work = a.deferred();
      const down = vi.fn();
      const signal = order === 'derived' ? AbortSignal.any([own.signal]) : owner.signal;
      const failure = a
        .saga([{ up: inner(() => work, own.signal), down }], { signal })
        .catch((error) => error);
      await flush();
      for (const controller of order === "owner's first" ? [owner, own] : [own, owner])
        controller.abort('stop');
      await flush();
      work.resolve('made');
      expect([await failure, down.mock.calls.flat(2)]).toEqual(['stop', ['made']]);
    },
  );

  test("keeps a limiter's slot until its work has ended", async () => {
    const own = new AbortController();
    const work = a.deferred();
    const run = a.limiter(1);
    const result = run(inner(() => work, own.signal));
    await flush();
    own.abort('stop');
    await flush();
    expect(run.running).toBe(1);
    work.reject('failed');
    await expect(result).rejects.toBe('stop');
  });
});
