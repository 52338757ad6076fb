import { inspect } from 'node:util';
import { fetchAll, fetchJson, fetchRace, fetchText, request } from '@asynclets/fetch';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { failureOf, reply, serve } from './server.js';

afterEach(() => vi.unstubAllGlobals());

/** The error of a call, which must show no secret however it is logged. */
async function safeFailureOf(call) {
  const error = await failureOf(call);
  const logged = inspect(error, { depth: Infinity, maxStringLength: Infinity }) + error.message;
  expect(logged).not.toContain('hunter2');
  expect(logged.length).toBeLessThan(10_000);
  return error;
}

const fetchThrows = (error) => vi.stubGlobal('fetch', () => Promise.reject(error));

describe.each([
  'http://user:hunter2@host.test/?token=hunter2',
  'http://user:hunter2/?#@host.test/',
  'http://host.test/?to=a@b&token=hunter2',
  'http://host.test/#hunter2',
  `http://host.test/${'x'.repeat(1_000_000)}`,
])('URL %#', (url) => {
  test.each([
    ['the URLs of fetchAll', () => fetchAll(url), 'fetchAll: urls must be'],
    ['the URLs of fetchRace', () => fetchRace(url), 'fetchRace: urls must be'],
    ['options', () => fetchAll([], url), 'fetchAll: options must be'],
    ['init', () => fetchJson('data:,', url), 'fetchJson: options must be'],
    ['a broken URL', () => request(`:${url}`), 'request: url must be'],
  ])('given as %s', async (_, call, start) => {
    fetchThrows(Error('Nothing should be sent'));
    expect(`${await safeFailureOf(call())}`).toContain(`TypeError: ${start}`);
  });
});

test('a long URL is shortened', async () => {
  const { message } = await safeFailureOf(fetchJson(`data:,${'x'.repeat(1_000_000)}`));
  expect(message).toContain(`GET data:,${'x'.repeat(194)}… must give JSON`);
});

test.each([
  ['http://host.test/@scope/name?hunter2', 'http://host.test/@scope/name'],
  ['user:hunter2@host.test/a', 'host.test/a'],
  ['http://user:hunter2@host.test/a', 'http://host.test/a'],
])('where the platform accepts %s, it is shown as %s', async (url, shown) => {
  vi.stubGlobal(
    'Request',
    class {
      url = url;
    },
  );
  vi.stubGlobal('fetch', async () => new Response('', { status: 401 }));
  expect((await safeFailureOf(request(url))).message).toBe(`request: GET ${shown} gave 401`);
});

describe("the platform's error", () => {
  test('for a broken redirect keeps its class and its code', async () => {
    const { url } = await serve(reply('', 302, { location: 'http://[?token=hunter2' }));
    const error = await safeFailureOf(request(`${url}?token=hunter2`));
    expect([`${error}`, error.cause.code]).toEqual(['TypeError: fetch failed', 'ERR_INVALID_URL']);
  });

  test.each(['', 'HTTP/1.1 200 OK\r\ntransfer-encoding: chunked\r\n\r\nzz'])(
    'for a malformed reply that starts %j and echoes the URL',
    async (start) => {
      const { url } = await serve(({ socket }, incoming) => socket.end(start + incoming.url));
      expect(await safeFailureOf(fetchText(`${url}?token=hunter2`))).toBeInstanceOf(TypeError);
    },
  );

  test.each([
    { referrer: '//[?token=hunter2' },
    { headers: { authorization: 'Bearer\nhunter2' } },
    { headers: { authorization: 'Bearer\nhunter2' }, method: 'POST', body: {} },
  ])('for the options %j', async (init) => {
    expect(await safeFailureOf(request('data:,', init))).toBeInstanceOf(TypeError);
  });

  const url = 'http://user:hunter2@host.test/a?token=hunter2';
  test.each([
    [TypeError(`request to ${url} failed`), 'request to http://host.test/a failed'],
    [TypeError(`error for url (${url}) why?`), 'error for url (http://host.test/a) why?'],
    [new DOMException(`Cannot load ${url}.`, 'NetworkError'), 'Cannot load http://host.test/a.'],
    [Object.assign(Error('refused'), { path: url, inner: Error(url) }), 'refused'],
    [Error('failed', { cause: AggregateError([Error(url, { cause: url })]) }), 'failed'],
    [Error(`data:${','.repeat(1_000_000)}`), `data:${','.repeat(195)}…,`],
  ])('number %# is edited, not replaced', async (error, message) => {
    fetchThrows(error);
    expect(await safeFailureOf(request('data:,'))).toBe(error);
    expect(error.message).toBe(message);
  });

  test('may be its own cause', async () => {
    const error = Error(url);
    fetchThrows(Object.assign(error, { cause: error }));
    expect(await safeFailureOf(request('data:,'))).toBe(error);
  });
});

test("the caller's reason for an abort is not edited", async () => {
  const reason = Error('left /page?tab=2');
  await expect(request('data:,', { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
  expect(reason.message).toBe('left /page?tab=2');
});
