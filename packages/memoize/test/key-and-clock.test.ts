import { map } from '@asynclets/map';
import { memoize } from '@asynclets/memoize';
import { withRetry } from '@asynclets/retry';
import { saga } from '@asynclets/saga';
import { withTimeout } from '@asynclets/timeout';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => void vi.restoreAllMocks());

test('refuses only a key of undefined for a call with arguments or a this', async () => {
  const byNothing = memoize(() => 1, { key: () => undefined });
  await byNothing();
  await saga([{ up: byNothing }]);
  await memoize(() => 1)(undefined);
  await memoize(() => 1, { key: () => null })(1);
  const byAccount = memoize(() => 1, {
    key() {
      return this.ID;
    },
  });
  await expect(byAccount.call({ id: 1 })).rejects.toThrow(TypeError);

  const nameOf = memoize((user) => user.name, { key: (user) => user.ID });
  const users = [
    { id: 1, name: 'Ada' },
    { id: 2, name: 'Bo' },
  ];
  const refusal = TypeError('memoize: the result of key must be a key, got undefined');
  await expect(map(users, withRetry(nameOf, { attempts: 1 }))).rejects.toEqual(refusal);
  await expect(nameOf(users[1], { signal: new AbortController().signal })).rejects.toEqual(refusal);
});

test('follows now inside wrappers', async () => {
  let time = 0;
  const memoized = memoize(() => time, { ttl: 10, now: () => time });
  const wrapped = withRetry(withTimeout(memoized, 60_000));
  const results = [];
  for (time of [0, 9, 10]) results.push(await wrapped('key'));
  expect(results).toEqual([0, 0, 10]);
});

test('follows now in a saga that is aborted, and keeps nothing of the aborted load', async () => {
  let time = 0;
  const controller = new AbortController();
  const reason = new Error('reason');
  const down = vi.fn();
  const load = async () => {
    await null;
    if (time) controller.abort(reason);
    return time;
  };
  const memoized = memoize(load, { key: (id) => id, ttl: 10, now: () => time });
  await memoized('key');
  time = 10;
  const steps = [{ up: ({ signal }) => memoized('key', { signal }), down }];
  await expect(saga(steps, { signal: controller.signal })).rejects.toBe(reason);
  expect([down.mock.calls[0][0], memoized.cache.size]).toEqual([10, 0]);
});
