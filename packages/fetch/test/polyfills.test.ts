// These are stand-ins for polyfills. The end-to-end tests run the real ones.
import { getEventListeners } from 'node:events';
import { PassThrough } from 'node:stream';
import { flush } from '@asynclets/dev/testing';
import { fetchAll, fetchJson, fetchRace, fetchText, request } from '@asynclets/fetch';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { failureOf, serve, silent, stalled, urlOf } from './server.js';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

const url = 'data:,';

function fetchGives(makeResponse) {
  const fetch = vi.fn(async (_url, init) => ({ headers: new Headers(), ...makeResponse(init) }));
  vi.stubGlobal('fetch', fetch);
  return fetch;
}

const withNoStream = (content, status = 200) => ({
  status,
  clone: () => new Response(content),
  text: () => new Response(content).text(),
});

describe.each([
  ['no body property', withNoStream],
  ['a Node stream', (content, status = 200) => ({ status, body: new PassThrough().end(content) })],
])('a response with %s', (_, make) => {
  test('gives its text, within maxBytes', async () => {
    fetchGives(() => make('"é"'));
    expect([await fetchText(url), await fetchJson(url)]).toEqual(['"é"', 'é']);
    expect(await (await fetchAll([url]))[0].text()).toBe('"é"');
    await expect(fetchText(url, { maxBytes: 3 })).rejects.toThrow(RangeError);
  });

  test('gives a readable HttpError', async () => {
    fetchGives(() => make('é', 500));
    const { response, truncated } = await failureOf(request(url));
    expect([await response.text(), truncated]).toEqual(['é', false]);
  });

  test('leaves no listener after request', async () => {
    fetchGives(() => make('é'));
    const { signal } = new AbortController();
    expect((await request(url, { signal })).status).toBe(200);
    await flush();
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

describe('a Node stream that stalls', () => {
  test('after an error status is given two seconds, and its request is aborted', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
    const body = new PassThrough();
    body.write('start');
    const fetch = fetchGives(() => ({ status: 503, body }));
    const failure = failureOf(request(url));
    await vi.advanceTimersByTimeAsync(2000);
    const { response, truncated } = await failure;
    expect([await response.text(), truncated]).toEqual(['start', true]);
    expect(fetch.mock.calls[0][1].signal.aborted).toBe(true);
  });

  test('is not read after an abort', async () => {
    const controller = new AbortController();
    fetchGives(() => {
      controller.abort('enough');
      return { status: 200, body: new PassThrough() };
    });
    await expect(fetchText(url, controller)).rejects.toBe('enough');
  });
});

describe('where Response takes no stream, as on Expo', () => {
  const Streaming = Response;
  function expoGives(body, status) {
    const response = new Streaming(body, { status });
    vi.stubGlobal('fetch', async () => response);
    vi.stubGlobal('Response', class {});
    return response;
  }

  test.each([
    ['fetchAll', 200, async () => (await fetchAll([url]))[0]],
    ['fetchRace', 200, () => fetchRace([url])],
    ['HttpError', 404, async () => (await failureOf(request(url))).response],
  ])("%s gives the platform's own response, unread", async (_, status, call) => {
    const response = expoGives('é', status);
    expect(await call()).toBe(response);
    expect((await response.blob()).size).toBe(2);
  });

  test('a body over maxBytes is cancelled', async () => {
    const cancel = vi.fn();
    expoGives(new ReadableStream({ pull: (body) => body.enqueue(new Uint8Array(9)), cancel }), 200);
    await expect(fetchText(url, { maxBytes: 3 })).rejects.toThrow(RangeError);
    expect(cancel).toHaveBeenCalled();
  });
});

test('with no TransformStream, request still obeys its signal during the body', async () => {
  const server = await serve(stalled());
  vi.stubGlobal('TransformStream', undefined);
  const controller = new AbortController();
  const failure = failureOf((await request(server.url, controller)).text());
  controller.abort();
  expect([(await failure).name, await server.disconnected]).toEqual(['AbortError', true]);
});

class OldSignal extends EventTarget {
  aborted = false;
  abort() {
    this.aborted = true;
    this.dispatchEvent(new Event('abort'));
  }
}

describe.each([
  ['fetchText', fetchText],
  ['request', async (url, init) => (await request(url, init)).text()],
  ['fetchAll', async (url, init) => (await fetchAll([url], { as: 'text', init }))[0]],
  ['fetchRace', (url, init) => fetchRace([url], { as: 'text', ...init })],
])('%s, with a signal that has no reason and no throwIfAborted,', (_, call) => {
  test('gives the value', async () => {
    expect(await call(await urlOf('ok'), { signal: new OldSignal() })).toBe('ok');
  });

  test.each([
    ['no reply', silent],
    ['a stalled body', stalled()],
    ["an error's body", stalled(500)],
  ])('gives an AbortError during %s', async (_, handler) => {
    const server = await serve(handler);
    const signal = new OldSignal();
    const failure = failureOf(call(server.url, { signal }));
    await server.reached;
    signal.abort();
    expect([(await failure).name, await server.disconnected]).toEqual(['AbortError', true]);
  });

  test('gives an AbortError where there is no DOMException', async () => {
    const signal = new OldSignal();
    vi.stubGlobal('DOMException', undefined);
    vi.stubGlobal('fetch', async () => {
      signal.abort();
      throw Error("the polyfill's own error");
    });
    expect((await failureOf(call(url, { signal }))).name).toBe('AbortError');
  });
});
