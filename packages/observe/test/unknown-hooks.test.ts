import { observe } from '@asynclets/observe';
import { expect, test } from 'vitest';

test('a misspelt hook is refused', () => {
  expect(() => observe(() => 1, { onSucess() {} })).toThrow(
    'observe: unknown option "onSucess". The options are onBefore, onSuccess, onError, onSettled.',
  );
});

test('a class instance works whatever fields it has', async () => {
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
