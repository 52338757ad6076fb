import { getEventListeners } from 'node:events';
import { flush } from '@asynclets/dev/testing';
import { fetchAll, request } from '@asynclets/fetch';
import { saga, withRetry } from 'asynclets';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { cut, endless, failureOf, reply, serve, stalled, urlOf } from './server.js';

afterEach(() => vi.unstubAllGlobals());

const reason = new Error('enough');
const listeners = (signal) => getEventListeners(signal, 'abort').length;
const byob = (response) => response.body.getReader({ mode: 'byob' });

async function readAll(reader) {
  let text = '';
  for (;;) {
    const { value, done } = await reader.read(new Uint8Array(1000));
    if (done) return text;
    text += Buffer.from(value);
  }
}

describe('a BYOB reader of a response that follows a signal', () => {
  test.each([0, 1, 30_000])('reads %i lines, and leaves no listener', async (length) => {
    const text = Array.from({ length }, (_, line) => `line ${line}\n`).join('');
    const { signal } = new AbortController();
    expect(await readAll(byob(await request(await urlOf(text), { signal })))).toBe(text);
    expect(listeners(signal)).toBe(0);
  });

  test('is told of an end that comes while it waits', async () => {
    let end = () => {};
    const { url } = await serve((response) => {
      response.write('start');
      end = () => response.end();
    });
    const text = readAll(byob(await request(url, new AbortController())));
    await flush();
    end();
    expect(await text).toBe('start');
  });

  test('reads a clone too', async () => {
    const response = await request(await urlOf('ok'), new AbortController());
    expect([await readAll(byob(response.clone())), await response.text()]).toEqual(['ok', 'ok']);
  });

  test.each([
    ['stalled', stalled()],
    ['endless', endless()],
  ])('gets the reason for an abort of a body that is %s', async (_, handler) => {
    const { url, disconnected } = await serve(handler);
    const controller = new AbortController();
    const reader = byob(await request(url, controller));
    await reader.read(new Uint8Array(5));
    controller.abort(reason);
    await expect(reader.closed).rejects.toBe(reason);
    expect(await disconnected).toBe(true);
  });

  test('fails if the body is cut off, and leaves no listener', async () => {
    const { url } = await serve(cut());
    const { signal } = new AbortController();
    await expect(readAll(byob(await request(url, { signal })))).rejects.toThrow('terminated');
    expect(listeners(signal)).toBe(0);
  });

  test('disconnects when it cancels, and leaves no listener', async () => {
    const { url, disconnected } = await serve(stalled());
    const { signal } = new AbortController();
    const reader = byob(await request(url, { signal }));
    const text = readAll(reader);
    await flush();
    await reader.cancel();
    expect([await text, await disconnected, listeners(signal)]).toEqual(['start', true, 0]);
  });

  test('reads inside a wrapper inside a saga', async () => {
    const url = await urlOf('ok');
    const step = withRetry(async (context) => readAll(byob(await request(url, context))));
    expect(await saga([step])).toEqual(['ok']);
  });
});

test('a BYOB reader reads the response of fetchAll and of an HttpError', async () => {
  const [response] = await fetchAll([await urlOf('ok')]);
  const error = await failureOf(request((await serve(reply('no', 500))).url));
  expect([await readAll(byob(response)), await readAll(byob(error.response))]).toEqual([
    'ok',
    'no',
  ]);
});

test.each([
  ['fetch', 200, (url) => fetch(url)],
  ['request', 200, (url) => request(url, new AbortController())],
  ['fetchAll', 200, async (url) => (await fetchAll([url]))[0]],
  ['an HttpError', 500, async (url) => (await failureOf(request(url))).response],
])('a slow BYOB reader with a minimum gets the last bytes from %s', async (_, status, call) => {
  const { url } = await serve(reply('x'.repeat(2500), status));
  const reader = byob(await call(url));
  const reads = [];
  for (let count = 0; count < 3; count++) {
    await flush();
    const { value, done } = await reader.read(new Uint8Array(1000), { min: 1000 });
    reads.push([value.length, done]);
  }
  expect(reads).toEqual([
    [1000, false],
    [1000, false],
    [500, true],
  ]);
});

test('where a byte stream cannot be made, fetchAll gives a readable response', async () => {
  const response = new Response('ok');
  vi.stubGlobal('fetch', async () => response);
  const construct = (Class, [source, strategy]) =>
    source.start ? new Class(source, strategy) : expect.unreachable('no byte streams');
  vi.stubGlobal('ReadableStream', new Proxy(ReadableStream, { construct }));
  expect(await (await fetchAll(['data:,']))[0].text()).toBe('ok');
});

test('a body of exactly 64 KiB that nobody reads leaves no listener', async () => {
  const chunks = [new Uint8Array(65_536)];
  const pull = (queue) => (chunks.length ? queue.enqueue(chunks.pop()) : queue.close());
  vi.stubGlobal('fetch', async () => new Response(new ReadableStream({ type: 'bytes', pull })));
  const { signal } = new AbortController();
  await request('data:,', { signal });
  await flush();
  expect(listeners(signal)).toBe(0);
});

test('the chunks of a body that is not a byte stream are left intact', async () => {
  const chunk = new TextEncoder().encode('ok');
  const body = ReadableStream.from([chunk, new Uint8Array(), chunk]);
  vi.stubGlobal('fetch', async () => new Response(body));
  const { signal } = new AbortController();
  expect(await (await request('data:,', { signal })).text()).toBe('okok');
  expect([chunk.length, listeners(signal)]).toEqual([2, 0]);
});

test('where a byte stream cannot be made, the body is read and leaves no listener', async () => {
  const response = new Response('ok');
  vi.stubGlobal('fetch', async () => response);
  const construct = () => expect.unreachable('no byte streams');
  vi.stubGlobal('ReadableStream', new Proxy(ReadableStream, { construct }));
  const { signal } = new AbortController();
  expect(await (await request('data:,', { signal })).text()).toBe('ok');
  expect(listeners(signal)).toBe(0);
});
