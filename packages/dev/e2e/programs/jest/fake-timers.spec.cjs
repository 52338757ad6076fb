const library = require('asynclets');
const mini = require('asynclets/mini');
const { calls, miniCalls, replyFor } = require('./calls.cjs');

const one = () => 1;
const gives = (done) => done(null, 1);
const echo = (item, done) => done(null, item);

// Nothing in this file advances the clock, so a call that waits for it makes its test time out.
beforeEach(() => jest.useFakeTimers());

test.each(calls.filter(({ needsTimer }) => !needsTimer))(
  '$label settles',
  async ({ name, call }) => {
    globalThis.fetch = async () => new Response(replyFor(name));
    await call(library, {}, 'http://127.0.0.1/');
  },
);

const withCallback = {
  ...Object.fromEntries(
    `allSettled any arrayParallel arraySeries parallel race runParallel runSeries saga series waterfall`
      .split(' ')
      .map((name) => [name, (end) => library[name]([gives], end)]),
  ),
  ...Object.fromEntries(
    'asyncEach every filter find flatMap forEach map mapSettled reject some sortBy'
      .split(' ')
      .map((name) => [name, (end) => library[name]([1], echo, end)]),
  ),
  auto: (end) => library.auto({ gives }, end),
  callbackCargo: (end) => library.callbackCargo(echo, { size: 1 }).push(1, end),
  callbackify: (end) => library.callbackify(one)(end),
  callbackQueue: (end) => library.callbackQueue(echo).push(1, end),
  mapBatches: (end) => library.mapBatches([1], 1, echo, end),
  namedTasks: (end) => library.namedTasks({ gives }).series(['gives'], end),
  reduce: (end) => library.reduce([1], (sum, _item, done) => done(null, sum), 0, end),
  retry: (end) => library.retry(gives, end),
  thunk: (end) => library.thunk(gives)(end),
  timeout: (end) => library.timeout(gives, 1000, end),
  times: (end) => library.times(1, echo, end),
  whilst: (end) => library.whilst(() => false, gives, end),
};

test.each(Object.keys(withCallback))('%s calls back', async (name) => {
  expect(await new Promise(withCallback[name])).toBeFalsy();
});

test('wrappers and a waiting queue settle', async () => {
  const { limiter, map, pipe, promisify, queue, traced, withLimit, withTimeout } = library;
  const wrapped = pipe(promisify(gives), traced(withLimit(withTimeout(one, 1000), 1)));
  const [jobs, run] = [queue(one, { limit: 1 }), limiter(1)];
  const all = [wrapped(), wrapped(), jobs.push(1), jobs.push(2), run(one), run(one)];
  expect(await map(all, (value) => value)).toEqual([1, 1, 1, 1, 1, 1]);
  await jobs.idle();
});

test.each(miniCalls.filter(({ needsTimer }) => !needsTimer))(
  'mini $label settles',
  async ({ call }) => {
    await expect(call(mini, {})).resolves.toBeDefined();
  },
);

test.each(['arrayParallel', 'arraySeries', 'runParallel', 'runSeries', 'asyncEach'])(
  'mini %s calls back',
  async (name) => {
    const args = name === 'asyncEach' ? [[1], echo] : [[gives]];
    expect(await new Promise((end) => mini[name](...args, end))).toBeFalsy();
  },
);
