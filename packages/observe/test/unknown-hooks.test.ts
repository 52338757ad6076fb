import { observe } from '@asynclets/observe';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => void vi.restoreAllMocks());

test('a misspelt hook draws one warning', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  for (const fn of [() => 1, () => 2]) observe(fn, { onSucess() {} });
  expect(warn.mock.calls).toEqual([
    [
      'observe: unknown option "onSucess". The options are onBefore, onSuccess, onError, onSettled.',
    ],
  ]);
});

test('a class instance works whatever fields it has', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  class Recorder {
    aborted = false;
    signal = 'SIGTERM';
    drain = 1;
    seen = [];
    onSuccess(value) {
      this.seen.push(value);
    }
  }
  const recorder = new Recorder();
  await observe(() => 1, recorder)();
  expect(recorder.seen).toEqual([1]);
});
