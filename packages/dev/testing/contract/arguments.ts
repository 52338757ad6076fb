import { expect, test } from 'vitest';
import { flush } from '../flush.js';
import { type Driver, entriesOf, started } from './driver.js';
import { testIf } from './only-if.js';

class Point {}

/** Each row has a bad value's description in an error, and the value. */
const notFunctions: [string, unknown][] = [
  ['5', 5],
  ['"run"', 'run'],
  ['true', true],
  ['Object', {}],
];
const nullish: [string, unknown][] = [
  ['null', null],
  ['undefined', undefined],
];
const badLimits: [string, unknown, ErrorConstructor][] = [
  ['0', 0, RangeError],
  ['-1', -1, RangeError],
  ['1.5', 1.5, RangeError],
  ['NaN', NaN, RangeError],
  ['-Infinity', -Infinity, RangeError],
  ['"4"', '4', TypeError],
  ['null', null, TypeError],
  ['true', true, TypeError],
  ['Symbol(four)', Symbol('four'), TypeError],
  ['Object', Object.create(null), TypeError],
];

export function testArguments(driver: Driver): void {
  const { name, usesDone, input, objects } = driver;
  const { expectedEntry = 'a function' } = driver;
  const kindFor = (bad) => (driver.takesNames && typeof bad === 'string' ? RangeError : TypeError);
  const throws = usesDone || driver.dropIn;

  /** Makes a call with two good entries at hand, and gives its error. Nothing may have run. */
  async function errorOf(makeCall: (entries: unknown[], callback: unknown[]) => unknown) {
    const tasks = driver.tasks(2);
    const calledBack: unknown[] = [];
    const callback = usesDone ? [(error) => calledBack.push(error)] : [];
    let error: unknown;
    try {
      const returned = makeCall(entriesOf(tasks), callback);
      Promise.resolve(returned).catch((reason) => {
        if (!throws) error = reason;
      });
    } catch (thrown) {
      if (!throws) throw thrown;
      error = thrown;
    }
    await flush();
    expect(error, throws ? 'what it threw' : 'its rejection').toBeInstanceOf(Error);
    expect([started(tasks), calledBack]).toEqual([[], []]);
    return error as Error;
  }
  const withInput = (make) =>
    errorOf((entries, callback) => driver.invoke(make(entries), callback));
  const withOptions = (options) =>
    errorOf((entries, callback) => driver.invoke(entries, [options, ...callback]));
  const expectError = (error: Error, message: string, kind: ErrorConstructor = TypeError) =>
    expect([error.constructor, error.message]).toEqual([kind, `${name}: ${message}`]);

  const badInputs: [string, unknown][] = [
    ['"abc"', 'abc'],
    ['""', ''],
    ['5', 5],
    ['Promise', Promise.resolve([])],
    ['Function', () => []],
    ...(driver.nullIsEmpty ? [] : nullish),
  ];
  if (objects !== 'any') badInputs.push(['Point', new Point()]);
  if (!objects) badInputs.push(['Object', {}]);

  testIf(input).each(badInputs)('input: %s', async (shown, bad) => {
    const expected = objects ? 'an iterable or a plain object' : 'an iterable';
    expectError(await withInput(() => bad), `${input} must be ${expected}, got ${shown}`);
  });

  testIf(driver.fn && input).each([...notFunctions, nullish[0]])('fn: %s', async (shown, bad) => {
    const error = await errorOf((entries, callback) => driver.invoke(entries, callback, bad));
    expectError(error, `${driver.fn} must be ${expectedEntry}, got ${shown}`, kindFor(bad));
  });

  if (input && !driver.fn && (usesDone || !driver.takesValues)) {
    test.each([...notFunctions, ...nullish, ['Promise', Promise.resolve()]])(
      'an entry: %s',
      async (shown, bad) => {
        const error = await withInput((entries) => [...entries, bad]);
        expectError(error, `${input}[2] must be ${expectedEntry}, got ${shown}`, kindFor(bad));
      },
    );

    test('a hole', async () => {
      const error = await withInput(([first, last]) => [first, , last]);
      expectError(error, `${input}[1] must be ${expectedEntry}, got undefined`);
    });

    testIf(objects)('an entry of an object', async () => {
      const error = await withInput(([good]) => ({ good, bad: 5 }));
      expectError(error, `${input}[bad] must be ${expectedEntry}, got 5`);
    });

    test('an entry of an iterator fails the call when its turn comes', async () => {
      const { outcomes } = await driver.run([5].values());
      const error = new TypeError(`${name}: ${input}[0] must be ${expectedEntry}, got 5`);
      expect(outcomes).toEqual([{ error }]);
    });
  }

  test.each([
    ['4', 4],
    ['0', 0],
    ['"fast"', 'fast'],
    ['true', true],
    ['AbortSignal', new AbortController().signal],
  ])('options: %s', async (shown, bad) => {
    const message = `options must be an object such as { limit: 4, signal }, got ${shown}`;
    expectError(await withOptions(bad), message);
  });

  for (const option of ['limit', 'concurrency']) {
    testIf(driver.series)(`${option} is unknown`, async () => {
      const { message } = await withOptions({ [option]: 0 });
      expect(message).toMatch(new RegExp(`^${name}: (unknown option .${option}|${option} must)`));
    });

    testIf(!driver.series).each(badLimits)(`${option}: %s`, async (shown, bad, kind) => {
      const message = `${option} must be a positive integer or Infinity, got ${shown}`;
      expectError(await withOptions({ [option]: bad }), message, kind);
    });
  }

  test.each([...notFunctions, nullish[0], ['AbortController', new AbortController()]])(
    'signal: %s',
    async (shown, signal) => {
      expectError(await withOptions({ signal }), `signal must be an AbortSignal, got ${shown}`);
    },
  );

  test.each([...notFunctions, nullish[0]])('onProgress: %s', async (shown, onProgress) => {
    const message = `onProgress must be a function, got ${shown}`;
    expectError(await withOptions({ onProgress }), message);
  });

  testIf(!driver.alwaysDrains)('drain: null', async () => {
    expectError(await withOptions({ drain: null }), 'drain must be a boolean, got null');
  });

  testIf(usesDone).each(notFunctions)('callback: %s', async (shown, bad) => {
    const error = await errorOf((entries) => driver.invoke(entries, [{}, bad]));
    expectError(error, `callback must be a function, got ${shown}`);
  });
}
