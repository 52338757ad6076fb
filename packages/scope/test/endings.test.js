import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { scope } from '@asynclets/scope';
import { expect, test, vi } from 'vitest';

const failure = new Error('failure');
class APIUserAbortError extends Error {}

/** A scope with a background task that ends with `cleanUp`, once it is aborted. */
const endingWith = (...cleanUps) =>
  scope(async ({ spawn, background }) => {
    for (const cleanUp of cleanUps) {
      background(({ signal }) => once(signal, 'abort').then(() => cleanUp(signal)));
    }
    return await spawn(() => 'result');
  });

test.each([failure, 'text', undefined])(
  'a scope fails if the last flush of a background task throws %s',
  async (error) => {
    const flush = () => Promise.reject(error);
    await expect(endingWith(flush, () => Promise.reject('second'))).rejects.toBe(error);
  },
);

test.each([
  ['the reason', (signal) => signal.throwIfAborted()],
  ['an error that the reason caused', ({ reason }) => Promise.reject(Error('', { cause: reason }))],
  ["the error of Node's timers", (signal) => sleep(1, 0, { signal })],
  ['a CanceledError', () => Promise.reject({ name: 'CanceledError' })],
  ['an error of a class for aborts', () => Promise.reject(new APIUserAbortError())],
])('it succeeds if the task throws only %s', async (_, cleanUp) => {
  expect(await endingWith(cleanUp)).toBe('result');
});

test('the signal of a task that has returned at once is not aborted when a sibling throws', async () => {
  let kept;
  const call = scope(({ spawn }) => {
    spawn(({ signal }) => {
      kept = signal;
    });
    spawn(() => {
      throw failure;
    });
  });
  await expect(call).rejects.toBe(failure);
  expect(kept.aborted).toBe(false);
});

test.each(['spawn', 'background'])('%s refuses options', async (name) => {
  const task = vi.fn();
  const call = scope((own) => own[name](task, { signal: own.signal }));
  await expect(call).rejects.toEqual(TypeError(`scope: ${name} takes no options`));
  expect(task).not.toHaveBeenCalled();
});
