import { getEventListeners } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { flush } from '../flush.js';
import { catchStrays } from '../strays.js';
import { type Driver, entriesOf, expectFailure, failure } from './driver.js';
import { endingsOf } from './endings.js';
import { testIf } from './only-if.js';

export function testCancellation(driver: Driver): void {
  const { usesDone, series, goesOn } = driver;
  const signalOf = (task) => task.handle.signal as AbortSignal;

  for (const [name, createEnding] of endingsOf(driver)) {
    testIf(!series).each(['before', 'after'])(
      `${name} aborts running tasks, and no finished one, with signals first read %s it`,
      async (when) => {
        const { options, end, finishesTask } = createEnding();
        const tasks = driver.tasks(3);
        driver.start(entriesOf(tasks), options);
        if (when === 'before') expect(tasks.some((task) => signalOf(task).aborted)).toBe(false);
        const outcome = await end(tasks[0]);
        expect(tasks.map((task) => signalOf(task).aborted)).toEqual([!finishesTask, true, true]);
        if ('error' in outcome) expect(signalOf(tasks[1]).reason).toBe(outcome.error);
        else expect(signalOf(tasks[1]).reason).toMatchObject({ name: 'AbortError' });
      },
    );

    testIf(!series)(`a task may fail from its abort listener after ${name}`, async () => {
      const { options, end } = createEnding();
      const tasks = driver.tasks(2);
      const call = driver.start(entriesOf(tasks), options);
      signalOf(tasks[1]).addEventListener('abort', () => tasks[1].fail(new Error('aborted')));
      const outcome = await end(tasks[0]);
      if (driver.alwaysDrains) await driver.pass(tasks[0]);
      expect(call.outcomes).toEqual([outcome]);
    });

    test(`${name} leaves no listener on the signal`, async () => {
      const { options, end } = createEnding();
      const [task] = driver.tasks(1);
      driver.start([task.entry], options);
      await end(task);
      if (driver.alwaysDrains) await driver.pass(task);
      expect(getEventListeners(options.signal, 'abort')).toEqual([]);
    });
  }

  testIf(goesOn)('each task has its own signal, never aborted once it has finished', async () => {
    const controller = new AbortController();
    const tasks = driver.tasks(2);
    driver.start(entriesOf(tasks), { signal: controller.signal });
    const first = signalOf(tasks[0]);
    await driver.pass(tasks[0]);
    const second = signalOf(tasks[1]);
    controller.abort(failure);
    expect(signalOf(tasks[0])).toBe(first);
    expect([first.aborted, second.aborted]).toEqual([false, true]);
    expect(second.reason).toBe(failure);
  });

  test('a signal is made only when it is read', () => {
    const { signal } = new AbortController();
    let made = 0;
    class Counted extends AbortController {
      number = ++made;
    }
    vi.stubGlobal('AbortController', Counted);
    onTestFinished(() => void vi.unstubAllGlobals());
    const tasks = driver.tasks(3);
    driver.start(entriesOf(tasks), { signal }, driver.runLazily);
    expect(made).toBe(0);
    expect(signalOf(tasks[0])).toBeInstanceOf(AbortSignal);
    expect(made).toBe(1);
  });

  test('whether a task has a signal when the call has none', () => {
    const [task] = driver.tasks(1);
    driver.start([task.entry]);
    const hasOne = !usesDone || driver.alwaysSignals;
    expect(signalOf(task)).toEqual(hasOne ? expect.any(AbortSignal) : undefined);
  });

  test.each(['finish', 'are aborted'])(
    '1,000 calls that share a signal %s, with no warning and no listener left',
    async (how) => {
      const controller = new AbortController();
      const { signal } = controller;
      const tasks = Array.from({ length: 1000 }, () => driver.tasks(1)[0]);
      const { warnings } = await catchStrays(async () => {
        const calls = tasks.map((task) => driver.start([task.entry], { signal }));
        // Adding a listener searches the others, so one for each call would be quadratic.
        expect(getEventListeners(signal, 'abort')).toHaveLength(1);
        await driver.pass(tasks[0]);
        if (how !== 'finish') controller.abort(failure);
        await (how === 'finish' || driver.alwaysDrains
          ? Promise.all(tasks.map(driver.pass))
          : flush());
        expect(calls.filter((call) => call.outcomes.length === 1)).toHaveLength(1000);
        driver.expectPassed(calls[0], [tasks[0].entry]);
        if (how !== 'finish') expectFailure(calls[999], failure);
      });
      expect(warnings).toEqual([]);
      expect(getEventListeners(signal, 'abort')).toEqual([]);
    },
  );

  test('a signal still works after an earlier call has let go of it', async () => {
    const controller = new AbortController();
    await driver.run(driver.instants(1), { signal: controller.signal });
    const [task] = driver.tasks(1);
    const call = driver.start([task.entry], { signal: controller.signal });
    controller.abort(failure);
    await driver.pass(task);
    expectFailure(call, failure);
  });
}
