const { BatchCache, Cache, cargo, deferred, limiter, memoize, queue } = require('asynclets');
const { isReactive, reactive } = require('vue');

const double = (n) => n * 2;

test.each([
  ['Cache', () => new Cache({ load: double, ttl: 60_000 })],
  [
    'BatchCache',
    () => new BatchCache({ loadMany: (keys) => keys.map(double), keyOf: (n) => n / 2 }),
  ],
  ["memoize's cache", () => memoize(double).cache],
])('%s works inside reactive()', async (_, create) => {
  const state = reactive({ cache: create() });
  expect(isReactive(state)).toBe(true);
  state.cache.set(1, 'set');
  expect([await state.cache.get(1), state.cache.size, state.cache.delete(1)]).toEqual([
    'set',
    1,
    true,
  ]);
});

test('loads, queues, limiters and deferreds work inside reactive()', async () => {
  const state = reactive({
    cache: new Cache({ load: double }),
    jobs: queue(double),
    batches: cargo((items) => double(items[0])),
    run: limiter(1),
    gate: deferred(),
  });
  state.gate.resolve(2);
  const all = [
    state.cache.get(1),
    state.jobs.push(1),
    state.batches.push(1),
    state.run(() => 2),
    state.gate,
  ];
  expect(await Promise.all(all)).toEqual([2, 2, 2, 2, 2]);
  await state.jobs.idle();
  expect([state.jobs.waiting, state.run.running]).toEqual([0, 0]);
});
