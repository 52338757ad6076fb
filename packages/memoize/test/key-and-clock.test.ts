import { map } from '@asynclets/map';
import { memoize } from '@asynclets/memoize';
import { withRetry } from '@asynclets/retry';
import { saga } from '@asynclets/saga';
import { withTimeout } from '@asynclets/timeout';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => void vi.restoreAllMocks());

test('warns once, and only when key gives undefined for a call with arguments', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const byNothing = memoize(() => 1, { key: () => undefined });
  await byNothing();
  await saga([{ up: byNothing }]);
  await memoize(() => 1)(undefined);
  await memoize(() => 1, { key: () => null })(1);
  expect(warn).not.toHaveBeenCalled();

  const nameOf = memoize((user) => user.name, { key: (user) => user.ID });
  const users = [
    { id: 1, name: 'Ada' },
    { id: 2, name: 'Bo' },
  ];
  expect(await map(users, withRetry(nameOf))).toEqual(['Ada', 'Ada']);
  expect(await nameOf(users[1], { signal: new AbortController().signal })).toBe('Ada');
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/^memoize: key returned undefined/)]]);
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
