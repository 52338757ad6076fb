import { catchStrays, flush, manualTask, testAgainstModel } from '@asynclets/dev/testing';
import defaultExport, { every, find, some } from '@asynclets/find';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';

const failure = new Error('failure');
const verdicts = (usual: unknown[], rare: unknown[]) =>
  fc.record({
    id: fc.nat(),
    verdict: fc.oneof(
      { arbitrary: fc.constantFrom(...usual), weight: 8 },
      fc.constantFrom(...rare),
    ),
  });
const [truthy, falsy] = [
  [true, 1, 'yes', []],
  [false, 0, '', null, undefined],
];
function judge({ id, verdict }) {
  if (verdict === 'throw') throw new Error(`item ${id}`);
  return verdict;
}

for (const [name, call, item] of [
  ['find', find, verdicts(falsy, [...truthy, 'throw', 'throw'])],
  ['some', some, verdicts(falsy, truthy)],
  ['every', every, verdicts(truthy, falsy)],
] as const) {
  testAgainstModel(`${name} agrees with Array.prototype.${name}`, {
    item,
    fn: judge,
    call,
    expected: (items, fn) => items[name](fn),
  });
}

test('is the default export', () => {
  expect(defaultExport).toBe(find);
});

describe.each(['promise', 'callback'] as const)('in %s style', (style) => {
  /** Searches the numbers from 0, each with a test that is finished by hand. */
  function search(count, options?, combinator = find) {
    const tests = Array.from({ length: count }, () => manualTask(style));
    const outcomes: unknown[] = [];
    const items = tests.map((_, index) => index);
    const onValue = (value) => outcomes.push({ value });
    const onError = (error) => outcomes.push({ error });
    if (style === 'promise') {
      combinator(items, (item, _, context) => tests[item].run(context), options).then(
        onValue,
        onError,
      );
    } else {
      const withSignal = { signal: new AbortController().signal, ...options };
      combinator(
        items,
        (item, done) => tests[item].run(done),
        withSignal,
        (error, value) => (error ? onError(error) : onValue(value)),
      );
    }
    return { tests, outcomes, starts: () => tests.filter((task) => task.starts).length };
  }

  test('a match waits for earlier tests only, and aborts later ones', async () => {
    const { tests, outcomes } = search(3);
    await tests[1].succeed(true);
    expect(outcomes).toEqual([]);
    expect(tests[0].handle.signal.aborted).toBe(false);
    await tests[0].succeed(false);
    expect(outcomes).toEqual([{ value: 1 }]);
    expect(tests[2].handle.signal.aborted).toBe(true);
  });

  test.each(['succeed', 'fail'])(
    'nothing starts once a test has come to %s, though slots are free',
    async (how) => {
      const { tests, starts } = search(6, { limit: 3 });
      await tests[2][how](failure);
      await tests[1].succeed(false);
      expect(starts()).toBe(3);
    },
  );

  test.each([
    [
      'a match before a failure',
      [
        ['succeed', true],
        ['fail', failure],
      ],
      { value: 0 },
    ],
    [
      'a failure before a match',
      [
        ['fail', failure],
        ['succeed', true],
      ],
      { error: failure },
    ],
    [
      'two failures',
      [
        ['fail', failure],
        ['fail', 'second'],
      ],
      { error: failure },
    ],
    [
      'a miss before a failure',
      [
        ['succeed', false],
        ['fail', failure],
      ],
      { error: failure },
    ],
  ])('%s ends the same, whichever arrives first', async (_, endings, outcome) => {
    for (const order of [
      [0, 1],
      [1, 0],
    ]) {
      const { tests, outcomes } = search(3);
      const strays = await catchStrays(async () => {
        for (const index of order) await tests[index][endings[index][0]](endings[index][1]);
      });
      expect([outcomes, strays.unhandled]).toEqual([[outcome], []]);
      expect(tests[2].handle.signal.aborted).toBe(true);
    }
  });

  test('an abort does not wait for the tests before a match', async () => {
    const controller = new AbortController();
    const { tests, outcomes } = search(2, { signal: controller.signal });
    await tests[1].succeed(true);
    controller.abort(failure);
    await flush();
    expect(outcomes).toEqual([{ error: failure }]);
  });

  test.each([true, false])(
    'with drain, later tests are waited for and change nothing (ordered: %s)',
    async (ordered) => {
      const { tests, outcomes } = search(3, { drain: true, ordered });
      await tests[0].succeed(true);
      await tests[1].succeed(true);
      expect(outcomes).toEqual([]);
      await tests[2].fail(failure);
      expect(outcomes).toEqual([{ value: 0 }]);
    },
  );

  test.each([
    ['find, unordered,', find, true, 1],
    ['some', some, true, true],
    ['every', every, false, false],
  ])('%s takes the first answer to arrive', async (_, combinator, verdict, value) => {
    const { tests, outcomes } = search(
      2,
      combinator === find ? { ordered: false } : {},
      combinator,
    );
    await tests[1].succeed(verdict);
    expect(outcomes).toEqual([{ value }]);
    expect(tests[0].handle.signal.aborted).toBe(true);
  });
});

test('a promised item that arrives after an earlier match is not tested', async () => {
  const [first, arrival] = [manualTask(), manualTask()];
  const test = vi.fn((item) => (item === 'slow' ? first.run() : true));
  const call = find(['slow', Promise.resolve('match'), arrival.run()], test);
  await flush();
  await arrival.succeed('late');
  await first.succeed(false);
  expect(await call).toBe('match');
  expect(test.mock.calls.map(([item]) => item)).toEqual(['slow', 'match']);
});

test('a source is not pulled after a match, and is closed when the match is certain', async () => {
  const log: unknown[] = [];
  async function* numbers() {
    try {
      for (let n = 0; ; n++) yield log.push(n) - 1;
    } finally {
      log.push('closed');
    }
  }
  const first = manualTask();
  const call = find(numbers(), (n) => (n ? n === 2 : first.run()));
  await flush();
  await first.succeed(false);
  expect([await call, log]).toEqual([2, [0, 1, 2, 'closed']]);
});

test("a source's failure ends the call at once", async () => {
  function* broken() {
    yield 1;
    throw failure;
  }
  await expect(find(broken(), manualTask().run)).rejects.toBe(failure);
});

test('a match at the end of 200,000 overlapping tests', async () => {
  const items = Array.from({ length: 200_000 }, (_, index) => index);
  expect(await find(items, (n) => (n % 2 ? n === 199_999 : Promise.resolve(false)))).toBe(199_999);
});

test.each([
  [null, 'null'],
  [0, '0'],
  ['false', '"false"'],
])('refuses ordered: %j', async (ordered, shown) => {
  const error = new TypeError(`find: ordered must be a boolean, got ${shown}`);
  await expect(find([], () => true, { ordered })).rejects.toStrictEqual(error);
});

describe.each([find, some, every])('the limit of $name', (combinator) => {
  const forty = Array.from({ length: 40 }, (_, index) => index);

  test.each([
    ['an array', () => forty, undefined, 40],
    ['a Set', () => new Set(forty), {}, 40],
    ['a typed array', () => Uint8Array.from(forty), null, 40],
    ['an iterator', () => forty.values(), undefined, 16],
    ['an iterator', () => forty.values(), { limit: undefined, drain: true }, 16],
    ['an iterator', () => forty.values(), { limit: 20 }, 20],
    ['an iterator', () => forty.values(), { concurrency: 3 }, 3],
    ['an iterator', () => forty.values(), { limit: Infinity }, 40],
  ])('over %s (%#)', (_, make, options, starts) => {
    const test = manualTask();
    combinator(make(), test.run, options);
    expect(test.starts).toBe(starts);
  });

  test('lets an endless source end', async () => {
    function* endless() {
      for (let n = 0; ; n++) yield n;
    }
    const result = await combinator(endless(), async (n) => (n === 100) !== (combinator === every));
    expect(result).toBe({ find: 100, some: true, every: false }[combinator.name]);
  });
});
