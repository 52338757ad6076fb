import { getEventListeners } from 'node:events';
import { gzipSync } from 'node:zlib';
import { flush, gc } from '@asynclets/dev/testing';
import { fetchAll, fetchNumber, fetchText, request } from '@asynclets/fetch';
import { map } from '@asynclets/map';
import { describe, expect, test } from 'vitest';
import { cut, endless, failureOf, reply, serve, silent, stalled, urlOf } from './server.js';

const reason = new Error('enough');

test('a body that is cut off is an error, not a shorter value', async () => {
  const { url } = await serve(cut());
  const error = await failureOf(fetchNumber(url));
  expect(`${error}`).toBe(`TypeError: fetchNumber: GET ${url} gave a body that broke off`);
  expect(error.cause).toBeInstanceOf(Error);
});

test("a failure before the reply is the platform's own error", async () => {
  const { url } = await serve((response) => response.destroy());
  await expect(request(url)).rejects.toThrow('fetch failed');
});

describe('maxBytes', () => {
  test.each([
    [1000, 1000],
    [undefined, 128 * 2 ** 20],
  ])('%s ends an endless body', async (maxBytes, size) => {
    const { url, disconnected } = await serve(endless());
    await expect(fetchText(url, { maxBytes })).rejects.toEqual(
      RangeError(`fetchText: GET ${url} gave more than maxBytes, ${size}`),
    );
    expect(await disconnected).toBe(true);
  });

  test.each([1, 100_000])('counts %i bytes after decompression', async (size) => {
    const body = gzipSync('x'.repeat(size + 1));
    const headers = { 'content-encoding': 'gzip', 'content-length': body.length };
    const { url } = await serve(reply(body, 200, headers));
    expect(await fetchText(url, { maxBytes: size + 1 })).toHaveLength(size + 1);
    await expect(fetchText(url, { maxBytes: size })).rejects.toThrow(RangeError);
  });
});

describe.each([
  ['fetchText', (url, signal) => fetchText(url, { signal })],
  ['request', async (url, signal) => (await request(url, { signal })).text()],
  ['a Request', (url, signal) => fetchText(new Request(url, { signal }))],
  ['fetchAll', (url, signal) => fetchAll([url], { signal })],
  ["fetchAll's init", (url, signal) => fetchAll([url], { init: { signal } })],
  ['a context', (url, signal) => map([url], (_, __, task) => fetchText(url, task), { signal })],
])('the signal of %s', (_, call) => {
  test.each([
    ['no reply', silent],
    ['a stalled body', stalled()],
  ])('disconnects %s, even after a garbage collection', async (_, handler) => {
    const { url, reached, disconnected } = await serve(handler);
    const controller = new AbortController();
    const failure = failureOf(call(url, controller.signal));
    await reached;
    for (let round = 0; round < 3; round++) await gc();
    controller.abort(reason);
    expect(await failure).toBe(reason);
    expect(await disconnected).toBe(true);
  });

  test('sends nothing if it is already aborted', async () => {
    const { url, seen } = await serve(reply());
    await expect(call(url, AbortSignal.abort(reason))).rejects.toBe(reason);
    expect(seen).toEqual([]);
  });
});

test("a null signal sets a Request's aside, as in fetch", async () => {
  const input = new Request(await urlOf('ok'), { signal: AbortSignal.abort() });
  expect(await fetchText(input, { signal: null })).toBe('ok');
});

test('a response that follows a signal is still the same reply', async () => {
  const url = await urlOf('ok', 'text/x-test');
  const response = await request(url, new AbortController());
  expect([response.url, response.ok, response.statusText]).toEqual([url, true, 'OK']);
  expect((await response.blob()).type).toBe('text/x-test');
});

test('the blob of a reply with no content type has its content', async () => {
  const blob = await (await request(await urlOf('ok'), new AbortController())).blob();
  expect([blob.type, await blob.text()]).toEqual(['', 'ok']);
});

describe('a long-lived signal keeps no listener', () => {
  test.each([
    ['a value', reply('1'), fetchNumber],
    ['a bad body', reply('x'), (url, init) => failureOf(fetchNumber(url, init))],
    ['an HttpError', reply('', 500), (url, init) => failureOf(request(url, init))],
    ['no body', reply('', 204), request],
    ['a short body that nobody reads', reply('1'), request],
    [
      'a long body that is read',
      reply('x'.repeat(300_000)),
      async (url, init) => (await request(url, init)).text(),
    ],
    ['a cancelled body', stalled(), async (url, init) => (await request(url, init)).body.cancel()],
    ['fetchAll', reply('1'), (url, init) => fetchAll([url, url], { ...init, init })],
  ])('after %s', async (_, handler, call) => {
    const { url } = await serve(handler);
    const { signal } = new AbortController();
    const listeners = () => getEventListeners(signal, 'abort').length;
    const calls = Array.from({ length: 12 }, () => call(url, { signal }));
    expect(listeners()).toBe(1);
    await Promise.all(calls);
    await flush();
    expect(listeners()).toBe(0);
  });
});
