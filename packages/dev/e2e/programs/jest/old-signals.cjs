// The tests for an environment whose signals have no `throwIfAborted`.
const library = require('asynclets');
const mini = require('asynclets/mini');
const { calls, miniCalls, replyFor } = require('./calls.cjs');

const URL = 'http://127.0.0.1/';
const one = () => 1;
const never = () => new Promise(() => {});
const AN_ABORT = { name: 'AbortError' };

test('the signals are old', () => {
  expect(new AbortController().signal.throwIfAborted).toBeUndefined();
});

// `down` ignores its signal on purpose.
describe.each(calls.filter(({ name, options }) => options.includes('signal') && name !== 'down'))(
  '$label',
  ({ name, call }) => {
    test('works with a signal, and an abort with no reason is an AbortError', async () => {
      globalThis.fetch = async () => new Response(replyFor(name));
      const controller = new AbortController();
      await call(library, { signal: controller.signal }, URL);
      controller.abort();
      await expect(call(library, { signal: controller.signal }, URL)).rejects.toMatchObject(
        AN_ABORT,
      );
    });
  },
);

test.each([
  ['pipe', () => library.pipe(one, one)],
  ['compose', () => library.compose(one, one)],
  ['when', () => library.when(one, one)],
  ['ensure', () => library.ensure(one)],
  ['observe', () => library.observe(one, { onBefore: one })],
  ['withLimit', () => library.withLimit(one, 1)],
  ['withRetry', () => library.withRetry(one)],
  ['withTimeout', () => library.withTimeout(one, 1000)],
])('%s obeys the signal in its last argument', async (_, build) => {
  const controller = new AbortController();
  expect(await build()(1, { signal: controller.signal })).toBe(1);
  controller.abort();
  await expect(build()(1, { signal: controller.signal })).rejects.toMatchObject(AN_ABORT);
});

test("a failure reaches a running task as its signal's reason", async () => {
  const failure = new Error('failure');
  let sleeping;
  const tasks = [
    (context) => (sleeping = library.sleep(60_000, context)),
    () => Promise.reject(failure),
  ];
  await expect(library.parallel(tasks)).rejects.toBe(failure);
  await expect(sleeping).rejects.toBe(failure);
});

test('a timeout, a full queue and clear() give their named errors', async () => {
  await expect(library.timeout(never, 1)).rejects.toMatchObject({ name: 'TimeoutError' });
  const [jobs, run] = [library.queue(never, { limit: 1, capacity: 1 }), library.limiter(1)];
  jobs.push(1);
  run(never);
  const waiting = [jobs.push(2), run(never)];
  await expect(jobs.push(3)).rejects.toMatchObject({ name: 'QuotaExceededError' });
  jobs.clear();
  run.clear();
  for (const call of waiting) await expect(call).rejects.toMatchObject(AN_ABORT);
});

test('a stream that is left early aborts its running tasks', async () => {
  let signal;
  const task = (n, _index, context) => {
    signal = context.signal;
    return n === 1 ? n : never();
  };
  for await (const _ of library.mapStream([1, 2], task, { limit: 2 })) break;
  expect(signal.reason).toMatchObject(AN_ABORT);
});

test.each(miniCalls)(
  'mini $label works with a signal, and an abort is an AbortError',
  async ({ call }) => {
    const controller = new AbortController();
    await call(mini, { signal: controller.signal });
    controller.abort();
    await expect(call(mini, { signal: controller.signal })).rejects.toMatchObject(AN_ABORT);
  },
);

test('a failure and a deadline reach the task of a mini call as the reason', async () => {
  const failure = new Error('failure');
  const sleeps = [];
  const nap = (context) => sleeps[sleeps.push(library.sleep(60_000, context)) - 1];
  await expect(mini.parallel([nap, () => Promise.reject(failure)])).rejects.toBe(failure);
  await expect(mini.timeout(nap, 1)).rejects.toBeInstanceOf(library.TimeoutError);
  await expect(sleeps[0]).rejects.toBe(failure);
  await expect(sleeps[1]).rejects.toBeInstanceOf(library.TimeoutError);
});
