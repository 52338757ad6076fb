import { Readable } from 'node:stream';
import { runInNewContext } from 'node:vm';
import { expect, test, vi } from 'vitest';
import { flush } from '../flush.js';
import { type Driver, entriesOf, expectFailure, failure, range, started } from './driver.js';
import { testIf } from './only-if.js';

const lists = {
  'an array': (entries) => entries,
  'a frozen array': (entries) => Object.freeze([...entries]),
  'a Set': (entries) => new Set(entries),
  "a Map's values": (entries) => new Map(entries.entries()).values(),
  'a generator': function* (entries) {
    yield* entries;
  },
  'an async generator': async function* (entries) {
    yield* entries;
  },
  'a Node stream': (entries) => Readable.from(entries),
  'a web stream': (entries) =>
    new ReadableStream({
      start(controller) {
        for (const entry of entries) controller.enqueue(entry);
        controller.close();
      },
    }),
};

const objects = {
  'a plain object': (pairs) => Object.fromEntries(pairs),
  'an object with no prototype': (pairs) => Object.setPrototypeOf(Object.fromEntries(pairs), null),
  'an object from another realm': (pairs) => runInNewContext('Object').fromEntries(pairs),
};

export function testInput(driver: Driver): void {
  const { goesOn, usesDone, series } = driver;
  const awaitsItems = !usesDone && (driver.takesValues || (driver.fn && !driver.dropIn));
  /** What a promise in the input must give for the task at `index` to succeed. */
  const promised = (index) =>
    driver.fn
      ? driver.instant({ status: 'fulfilled', value: driver.value(index) })
      : driver.value(index);

  testIf(driver.input).each(Object.entries(lists))('takes %s', async (_, make) => {
    const entries = driver.instants(3);
    driver.expectPassed(await driver.run(make(entries)), entries);
  });

  testIf(driver.input && goesOn).each(Object.entries(lists))('takes %s, empty', async (_, make) => {
    driver.expectPassed(await driver.run(make([])), []);
  });

  testIf(driver.nullIsEmpty).each([null, undefined])('takes %s as empty', async (input) => {
    driver.expectPassed(await driver.run(input), []);
  });

  testIf(driver.objects).each(Object.entries(objects))(
    'takes %s, with any keys',
    async (_, make) => {
      const keys = ['__proto__', 'z', 'constructor', 'length', 'getReader', 'a'];
      const entries = driver.instants(keys.length);
      const call = await driver.run(make(keys.map((key, index) => [key, entries[index]])));
      driver.expectPassed(call, entries, keys);
    },
  );

  testIf(driver.objects === 'any')('takes the own fields of a class instance', async () => {
    const entries = driver.instants(1);
    class Tasks {
      only = entries[0];
    }
    driver.expectPassed(await driver.run(new Tasks()), entries, ['only']);
  });

  testIf(driver.objects && goesOn)('takes an empty object', async () => {
    driver.expectPassed(await driver.run({}), [], []);
  });

  test('starts the first tasks in input order, before it returns', () => {
    const order: number[] = [];
    const tasks = driver.tasks(3);
    for (const task of tasks) {
      Object.defineProperty(task, 'handle', { set: () => order.push(task.index) });
    }
    driver.start(entriesOf(tasks));
    expect(order).toEqual(range(driver.width(3)));
  });

  testIf(goesOn && !series)('gives results in input order, however tasks finish', async () => {
    const tasks = driver.tasks(3);
    const call = driver.start(entriesOf(tasks));
    for (const index of [2, 0, 1]) await driver.pass(tasks[index]);
    driver.expectPassed(call, entriesOf(tasks));
  });

  testIf(goesOn && driver.input && !driver.readsArrayLive)(
    'reads an array as it was at the call',
    async () => {
      const tasks = driver.tasks(4);
      const input = entriesOf(tasks.slice(0, 2));
      const call = driver.start(input, { limit: 1 });
      input.splice(1, 1, tasks[2].entry, tasks[3].entry);
      await driver.pass(tasks[0]);
      await driver.pass(tasks[1]);
      expect(started(tasks)).toEqual([0, 1]);
      driver.expectPassed(call, entriesOf(tasks.slice(0, 2)));
    },
  );

  testIf(driver.fn && driver.input && goesOn).each([
    ['a hole as undefined', [1, , 3], [1, undefined, 3]],
    ['a typed array', Uint8Array.of(1, 2), [1, 2]],
    ["a Map's entries", new Map([['a', 1]]), [['a', 1]]],
  ])('reads %s', async (_, input, items) => {
    const fn = vi.fn((_item, done) => (usesDone ? done(null, driver.value(0)) : driver.value(0)));
    await driver.run(input, undefined, usesDone ? fn : (item) => fn(item, undefined));
    expect(fn.mock.calls.map(([item]) => item)).toEqual(items);
  });

  testIf(driver.fn && driver.input && !awaitsItems)('passes a promise as it is', () => {
    const item = Promise.resolve();
    const fn = vi.fn();
    driver.start([item], undefined, fn);
    expect(fn.mock.calls[0][0]).toBe(item);
  });

  if (!awaitsItems || !driver.input) return;

  test.each([
    ['a promise', (item) => Promise.resolve(item)],
    ['a thenable', (item) => ({ then: (resolve) => resolve(item) })],
    ['a plain value', (item) => item],
  ])('takes %s as an entry', async (_, wrap) => {
    const item = promised(0);
    const finished = { status: 'fulfilled', value: driver.value(0), key: 0, item } as const;
    expect((await driver.run([wrap(item)])).outcomes).toEqual([driver.outcomeOf([finished])]);
  });

  testIf(goesOn).each(driver.objects ? ['an array', 'an object'] : ['an array'])(
    "in %s, a promise that rejects while it waits for a slot is that item's failure",
    async (kind) => {
      const [task] = driver.tasks(1);
      const entries = [task.entry, Promise.reject(failure)];
      const onProgress = vi.fn();
      const input = kind === 'an array' ? entries : { ...entries };
      const call = await driver.run(input, { limit: 1, onProgress });
      expect(call.outcomes).toEqual([]);
      await driver.pass(task);
      expect(onProgress.mock.calls[1][0].reason).toBe(failure);
      if (!driver.survivesFailure) expectFailure(call, failure);
    },
  );

  test('a promise whose turn never comes is no unhandled rejection', async () => {
    const signal = AbortSignal.abort(failure);
    expectFailure(await driver.run([Promise.reject(new Error('unused'))], { signal }), failure);
  });

  testIf(goesOn)('a lazy thenable that waits for a slot runs once', async () => {
    const [task] = driver.tasks(1);
    const then = vi.fn((resolve) => resolve(promised(1)));
    const call = await driver.run([task.entry, { then }], { limit: 1 });
    await driver.pass(task);
    expect(call.outcomes).toHaveLength(1);
    expect(then).toHaveBeenCalledOnce();
  });

  testIf(driver.fn)('an item that arrives after the call ended is not worked on', async () => {
    const [arrival, task] = driver.tasks(2);
    const controller = new AbortController();
    const call = driver.start([arrival.run(undefined as never)], { signal: controller.signal });
    controller.abort(failure);
    await flush();
    await arrival.succeed(task.entry);
    expect(task.starts).toBe(0);
    expectFailure(call, failure);
  });
}
