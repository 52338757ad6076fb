import { getEventListeners } from 'node:events';
import { flush } from '@asynclets/dev/testing';
import { fetchAll, fetchJson, fetchText, request } from '@asynclets/fetch';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { failureOf, serve, silent, stalled, urlOf } from './server.js';

const timeout = 7000;
let setTimer: ReturnType<typeof vi.spyOn>;

// Only our own timer is fired by hand, because the sockets need real ones.
beforeEach(() => {
  setTimer = vi.spyOn(globalThis, 'setTimeout');
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const indexOfTimer = () => setTimer.mock.calls.findIndex(([, ms]) => ms === timeout);
const expire = () => setTimer.mock.calls[indexOfTimer()][0].call(undefined);

const readers = [
  ['fetchJson', fetchJson],
  ['request', async (url, init) => (await request(url, init)).text()],
  ['fetchAll', (url, init) => fetchAll([url], { init })],
];

test.each(
  readers.flatMap((reader) => [
    [...reader, silent],
    [...reader, stalled()],
  ]),
)('%s times out before its reply is whole, and disconnects (%#)', async (name, call, handler) => {
  const server = await serve(handler);
  const failure = failureOf(call(`${server.url}?secret`, { timeout }));
  await server.reached;
  for (let turn = 0; turn < 5; turn++) await flush();
  expire();
  const message = `${name}: GET ${server.url} timed out after 7000 ms`;
  expect(await failure).toMatchObject({ name: 'TimeoutError', message });
  expect(await server.disconnected).toBe(true);
});

test.each(readers)('%s leaves no timer and no listener after a reply', async (_, call) => {
  const clearTimer = vi.spyOn(globalThis, 'clearTimeout');
  const { signal } = new AbortController();
  await call(await urlOf('1'), { timeout, signal });
  await flush();
  expect(clearTimer).toHaveBeenCalledWith(setTimer.mock.results[indexOfTimer()].value);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test('outside Node, the timeout of request aborts the signal that fetch has', async () => {
  const fetch = vi.fn(async () => new Response('1'));
  const response = new Response('1');
  vi.stubGlobal('fetch', fetch.mockResolvedValue(response));
  vi.stubGlobal('process', { ...process, versions: {} });
  expect(await request('http://127.0.0.1/', { timeout })).toBe(response);
  expire();
  const [, init] = fetch.mock.calls[0];
  expect([init.signal.reason.name, 'timeout' in init]).toEqual(['TimeoutError', false]);
});

test.each([-1, NaN, '5', null, false])('refuses a timeout of %o', async (bad) => {
  await expect(fetchText('data:,1', { timeout: bad })).rejects.toThrow(
    'fetchText: timeout must be a number of milliseconds',
  );
});

test.each(['GET', 'HEAD'])('a %s Request with an object body is refused', async (method) => {
  const { url, seen } = await serve(silent);
  await expect(request(new Request(url, { method }), { body: { q: 1 } })).rejects.toThrow(
    TypeError('request: body cannot become the query of a Request; pass a URL'),
  );
  expect(seen).toEqual([]);
});
