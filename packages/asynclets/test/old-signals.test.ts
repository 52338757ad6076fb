import { map, mapStream, sleep } from 'asynclets';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => void vi.unstubAllGlobals());

/** A controller whose signal has no `reason`, and does not pass itself to listeners as `this`. */
class OldController {
  #listeners = new Set();
  signal = {
    aborted: false,
    addEventListener: (_type, listener) => this.#listeners.add(listener),
    removeEventListener: (_type, listener) => this.#listeners.delete(listener),
  };

  abort() {
    this.signal.aborted = true;
    for (const listener of this.#listeners) {
      listener.call(globalThis, { target: this.signal, currentTarget: this.signal });
    }
  }
}

test('an abort is heard, and is an AbortError', async () => {
  const controller = new OldController();
  const onError = vi.fn();
  const call = map([1], (_, __, context) => sleep(Infinity, context), {
    signal: controller.signal,
  }).catch(onError);
  controller.abort();
  await call;
  expect(onError.mock.calls[0][0].name).toBe('AbortError');
});

test("a task's signal has a reason, even when it is aborted with none", async () => {
  vi.stubGlobal('AbortController', OldController);
  const signals = [];
  const task = (n, _index, { signal }) => {
    signals.push(signal);
    return n === 1 ? n : new Promise(() => {});
  };
  for await (const _ of mapStream([1, 2], task, { limit: 2 })) break;
  expect(signals[1].reason.name).toBe('AbortError');
});
