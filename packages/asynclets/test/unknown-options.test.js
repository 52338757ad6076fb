import * as library from 'asynclets';
import * as mini from 'asynclets/mini';
import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  calls,
  miniCalls,
  replyFor,
  sampleOptions,
  withoutOptions,
} from '../../dev/testing/calls.js';

afterEach(() => void vi.unstubAllGlobals());

const failureOf = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );

test('every export is in the table, or is listed as taking no options', () => {
  const listed = new Set([...calls.map(({ name }) => name), ...withoutOptions]);
  expect([...listed].sort()).toEqual(Object.keys(library).sort());
});

/** Calls `callWith` with a retry's context, whole and spread. */
const withContexts = (callWith) =>
  library.retry(
    async (context) => {
      await callWith(context);
      await callWith({ ...context, limt: undefined });
    },
    { attempts: 1 },
  );

describe.each(calls)('$label', ({ name, options, call }) => {
  test('refuses an unknown key, and nothing else', async () => {
    vi.stubGlobal('fetch', async () => new Response(replyFor(name)));
    const callWith = (given) => call(library, given, 'http://127.0.0.1/');

    const samples = sampleOptions();
    expect(Object.keys(samples)).toEqual(expect.arrayContaining(options));
    for (const key of options) await callWith({ [key]: samples[key] });
    await withContexts(callWith);

    // The `init` of a fetch helper goes to `fetch`, whose options differ from platform to platform.
    if (options.includes('method')) return;
    const error = await failureOf(callWith({ limt: 2 }));
    const [, caller, named] = error.message.match(
      /^(.+): unknown option "limt"\. The options are (.+)\.$/,
    );
    expect([error.constructor, caller]).toEqual([TypeError, expect.stringMatching(`^${name}\\b`)]);
    expect(named.split(', ').sort()).toEqual(options.toSorted());
  });

  test.runIf(options.includes('concurrency'))(
    'refuses a limit and a concurrency that disagree',
    async () => {
      const error = await failureOf(call(library, { limit: 2, concurrency: 3 }, 'data:,1'));
      expect(error).toBeInstanceOf(TypeError);
      expect(error.message).toContain('concurrency must be the same as limit (2)');
    },
  );
});

test.each(miniCalls)(
  'mini $label takes a context, and no attempt without one',
  async ({ call }) => {
    await withContexts((given) => call(mini, given));
    for (const entry of [mini, library]) {
      await expect(call(entry, { attempt: 2 })).rejects.toThrow(/attempt/);
    }
  },
);

describe.each([
  ['mini', mini],
  ['full', library],
])('in the %s entry', (_, { map, retry }) => {
  const { signal } = new AbortController();

  test.each([
    ['a misspelt limit', (task) => map([1], task, { concurency: 2 })],
    ['two limits that disagree', (task) => map([1], task, { limit: 2, concurrency: 3 })],
    ['maxAttempts', (task) => retry(task, { maxAttempts: 1 })],
    ["retry's own attempt", (task) => retry(task, { attempt: 1, signal })],
  ])('%s starts no work', async (_, call) => {
    const task = vi.fn();
    await expect(call(task)).rejects.toThrow(TypeError);
    expect(task).not.toHaveBeenCalled();
  });

  test("a retry's context is good options with another signal in it", async () => {
    expect(await retry((context) => map([1], String, { ...context, signal }))).toEqual(['1']);
  });
});

test.each(['undo', 'rollback', 'compensate'])(
  'a saga step with %s and no down is refused',
  async (key) => {
    const up = vi.fn();
    await expect(library.saga([up, { up, [key]: up }])).rejects.toThrow(
      `saga: steps[1] has "${key}" and no "down"`,
    );
    expect(up).not.toHaveBeenCalled();
    expect(await library.saga([{ up, [key]: up, down: up }])).toHaveLength(1);
  },
);

test.each(['up', 'down'])('%s refuses level in place of rc', async (name) => {
  expect(() => library[name]([{ level: 1 }])).toThrow(
    `${name}: systems[0] has "level" and no "rc"`,
  );
  expect(await library[name]([{ level: 'info' }, { level: 30, rc: 1 }])()).toEqual({});
});

test('an unknown key of a rate is refused', () => {
  const rate = { count: 1, ms: 1, burst: 2 };
  expect(() => library.rateLimiter({ calls: rate })).toThrow(
    'rateLimiter: rates.calls: unknown option "burst". The options are count, ms.',
  );
  expect(() => library.queue(String, { rate })).toThrow('queue: rate: unknown option "burst"');
});
