import { afterEach, expect, test, vi } from 'vitest';
import { showSaga } from '../saga.js';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test("the tour's saga shows the aborted step finish, and the undoing follow", async () => {
  vi.useFakeTimers();
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const get = (page) =>
    new Promise((resolve, reject) => setTimeout(page === 'broken' ? reject : resolve, 200));
  await Promise.all([showSaga(get), vi.runAllTimersAsync()]);

  const row = (label) => log.mock.calls.flat().find((line) => line.startsWith(`  ${label} `));
  expect(row('pay')).toMatch(/never started/);
  expect(row('undo hotel').indexOf('█')).toBe(row('book hotel, try 2').lastIndexOf('█') + 1);
  expect(row('undo flight').indexOf('█')).toBe(row('undo hotel').lastIndexOf('█') + 1);
});
