import { Readable } from 'node:stream';
import {
  batches,
  fetchAll,
  fetchRace,
  fetchText,
  map,
  retry,
  timeout,
  up,
  withRetry,
} from 'asynclets';
import * as mini from 'asynclets/mini';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { failureOf, serve } from './server.js';

afterEach(() => void vi.restoreAllMocks());

const soon = { delay: 0, attempts: 3 };
const upload = (url, init?) => new Request(url, { method: 'POST', body: 'row', ...init });

/** A server whose first reply is a 503. */
async function busyServer() {
  const server = await serve((response) =>
    response.writeHead(server.seen.length > 1 ? 200 : 503).end(),
  );
  return server;
}

test('withRetry keeps no record of ordinary arguments', async () => {
  const rows = [{ id: 1, next: null }, [1], new Map(), () => {}];
  const records = [vi.spyOn(WeakSet.prototype, 'add'), vi.spyOn(WeakMap.prototype, 'set')];
  await withRetry(() => 1)(...rows.map(Object.freeze));
  const recorded = records.flatMap(({ mock }) => mock.calls.map(([key]) => key));
  expect(recorded.filter((key) => rows.includes(key))).toEqual([]);
});

test('a Request is copied until the last call of withRetry that has it has ended', async () => {
  const { url, seen } = await busyServer();
  const input = Object.freeze(upload(url));
  const later = withRetry(async (request) => fetchText(await request), soon)(input);
  await Promise.all([failureOf(withRetry(Promise.reject, { attempts: 1 })(input)), later]);
  expect([seen.length, input.bodyUsed]).toEqual([2, false]);
  await fetchText(input);
  expect(input.bodyUsed).toBe(true);
});

test('a retry that cannot send a Request again says how', async () => {
  const { url, seen } = await busyServer();
  const send = (make) => retry((a) => timeout((c) => fetchText(make(), c), 60_000, a), soon);
  const input = upload(url);
  await expect(send(() => input)).rejects.toThrow('request.clone()');
  expect(seen).toHaveLength(1);
});

describe.each([
  ["an array's iterator", (items) => items.values()],
  [
    'a generator',
    function* (items) {
      yield* items;
    },
  ],
  [
    'an async generator',
    async function* (items) {
      yield* items;
    },
  ],
  ['a Node stream', Readable.from],
])('%s', (_, iterate) => {
  const refusal = /cannot try again with an iterator or a stream that was read; pass an array/;

  test('is not given spent to the next attempt of fetchAll', async () => {
    const { url, seen } = await busyServer();
    const onRetry = vi.fn();
    const error = await failureOf(withRetry(fetchAll, { ...soon, onRetry })(iterate([url])));
    expect(error.message).toMatch(refusal);
    expect([error.cause.status, seen.length, onRetry.mock.calls.length]).toEqual([503, 1, 0]);
  });

  test("nor under a retry's context", async () => {
    const urls = iterate([(await busyServer()).url]);
    await expect(retry((context) => fetchAll(urls, context), soon)).rejects.toThrow(refusal);
  });

  test('nor to map', async () => {
    const call = withRetry(map, soon)(iterate([1]), () => Promise.reject('busy'));
    await expect(call).rejects.toThrow(refusal);
  });

  // Only a Node stream says whether it has been read.
  test('is given to the next attempt only if it is known to be unread', async () => {
    const connect = vi.fn().mockRejectedValueOnce('busy');
    const load = async (items) => {
      await connect();
      return map(items, String);
    };
    const call = withRetry(load, soon)(iterate([1]));
    if (iterate === Readable.from) expect(await call).toEqual(['1']);
    else await expect(call).rejects.toThrow(refusal);
  });
});

test.each([
  ['fetchRace', (urls) => fetchRace(urls)],
  ['mini map', (urls) => mini.map(urls, (url) => fetchText(url))],
  ['batches', (urls) => Promise.all([...batches(urls, 1)].map((batch) => fetchAll(batch)))],
])('an iterator that %s has read is not tried again', async (_, call) => {
  const { url } = await busyServer();
  await expect(withRetry(call, soon)([url].values())).rejects.toThrow('cannot try again');
});

test('a failure that is not retried is reported as it is', async () => {
  const { url } = await busyServer();
  const call = withRetry(fetchAll, { shouldRetry: () => false })([url].values());
  await expect(call).rejects.toMatchObject({ status: 503 });
});

test.each([
  ['in a retry', (url, dispatcher) => withRetry(fetchText, soon)(upload(url, { dispatcher })), 3],
  ['in a list', (url, dispatcher) => fetchAll([upload(url, { dispatcher })]), 1],
])('a Request uses its dispatcher %s', async (_, call, count) => {
  const { url, seen } = await busyServer();
  const dispatch = vi.fn(() => {
    throw new Error('the proxy is down');
  });
  await failureOf(call(url, { dispatch }));
  expect([dispatch.mock.calls.length, seen]).toEqual([count, []]);
});

test('nor is an iterator of systems', async () => {
  const systems = [{ up: () => Promise.reject('busy') }].values();
  await expect(withRetry((list) => up(list)(), soon)(systems)).rejects.toThrow('cannot try again');
});

test('an attempt that does not read the iterator again goes on', async () => {
  const save = vi.fn(async (rows) => rows).mockRejectedValueOnce('busy');
  let rows = null;
  const load = async (items) => {
    rows ??= await map(items, String);
    return save(rows);
  };
  const items = [1].values();
  expect(await retry(() => load(items), soon)).toEqual(['1']);
});

test.each([
  ['an array with a cursor', (url) => Object.assign([url], { next: 'cursor' })],
  ['a collection with a next method', (url) => Object.assign(new Set([url]), { next() {} })],
  [
    'an iterable with a pipe method',
    (url) => ({ [Symbol.iterator]: () => [url].values(), pipe() {} }),
  ],
])('%s is read again', async (_, listOf) => {
  const first = listOf((await busyServer()).url);
  expect(await withRetry(fetchAll, soon)(first)).toHaveLength(1);
  const second = listOf((await busyServer()).url);
  expect(await retry((context) => fetchAll(second, context), soon)).toHaveLength(1);
});
