import {
  fetchAll,
  fetchBoolean,
  fetchHtml,
  fetchInteger,
  fetchJson,
  fetchNumber,
  fetchRace,
  fetchText,
  fetchXml,
  request,
} from '@asynclets/fetch';
import { retry } from '@asynclets/retry';
import { runParallel } from '@asynclets/run-parallel';
import { saga } from '@asynclets/saga';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { failureOf, serve, silent } from './server.js';

const url = 'data:,1';
class DOMParser {
  parseFromString = () => ({});
}

let warnings: string[];
beforeEach(() => {
  warnings = [];
  vi.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message));
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

describe("another client's option", () => {
  const helpers = [request, fetchJson, fetchText, fetchBoolean, fetchNumber, fetchInteger];

  test.each([
    ['params', 'pass it as body'],
    ['query', 'pass it as body'],
    ['searchParams', 'pass it as body'],
    ['data', 'json or body'],
    ['baseURL', 'new URL(path, base)'],
    ['retry', 'withRetry'],
  ])('%s is refused before anything is sent', async (key, advice) => {
    const fetch = vi.fn();
    vi.stubGlobal('fetch', fetch);
    vi.stubGlobal('DOMParser', DOMParser);
    const init = { method: 'DELETE', [key]: { id: 1 }, signal: null };
    const calls = [
      ...[...helpers, fetchXml, fetchHtml].map((call) => [call.name, call(url, init)]),
      ...[fetchAll, fetchRace].map((call) => [call.name, call([url], { init })]),
    ].map(async ([name, call]) => [name, await failureOf(call)]);
    for (const [name, error] of await Promise.all(calls)) {
      expect(error).toBeInstanceOf(TypeError);
      expect(error.message).toContain(`${name}: unknown option "${key}".`);
      expect(error.message).toContain(advice);
    }
    expect(fetch).not.toHaveBeenCalled();
  });
});

test.each([fetchAll, fetchRace])('%o refuses an option that belongs in init', async (call) => {
  await expect(call([url, url], { method: 'POST' })).rejects.toThrow(
    `${call.name}: unknown option "method". The options are limit, concurrency, signal, drain, onProgress, as, init.`,
  );
});

describe('there is no warning for', () => {
  test.each([
    'body cache credentials duplex headers integrity keepalive method mode priority redirect',
    'referrer referrerPolicy window dispatcher agent compress follow size next cf client',
    'proxy tls unix verbose decompress s3 reactNative',
  ])('%s, which reach fetch', async (keys) => {
    const fetch = vi.fn(async () => new Response('1'));
    vi.stubGlobal('fetch', fetch);
    const init = Object.fromEntries(keys.split(' ').map((key) => [key, 'value']));
    await request(url, init);
    await fetchAll([url], { init });
    expect(fetch.mock.calls.map(([, given]) => given)).toMatchObject([init, init]);
    expect(warnings).toEqual([]);
  });

  test('our own options, a Request, a context or a copy of one', async () => {
    await fetchJson(url, { maxBytes: 9, charset: 'utf-8' });
    await fetchHtml(url, { maxBytes: 9, charset: 'utf-8', DOMParser });
    await request(url, Object.assign(new Request(url), { _bodyInit: '' }));
    await retry(async (context) => {
      for (const init of [context, { ...context }]) {
        await request(url, init);
        await fetchAll([url], init);
        await fetchRace([url], { init });
      }
    });
    expect(warnings).toEqual([]);
  });
});

describe.each([
  ['a context', (url, context) => fetchJson(url, context)],
  ['a copy', (url, context) => fetchJson(url, { ...context, cache: 'no-store' })],
  ['request', async (url, context) => (await request(url, context)).json()],
  ['fetchAll', async (url, context) => (await fetchAll([url], { as: 'json', init: context }))[0]],
  ['fetchRace', async (url, context) => (await fetchRace([url], context)).json()],
])('with %s', (_, call) => {
  describe.each([
    ['a drop-in', async (task, options?) => (await runParallel([task], options))[0]],
    ['retry', retry],
  ])('in %s', (_, run) => {
    test('the task gives the value', async () => {
      expect(await run((context) => call(url, context))).toBe(1);
      expect(warnings).toEqual([]);
    });

    test('an abort disconnects', async () => {
      const server = await serve(silent);
      const controller = new AbortController();
      const { signal } = controller;
      const failure = failureOf(run((context) => call(server.url, context), { signal }));
      await server.reached;
      controller.abort('enough');
      expect([await failure, await server.disconnected]).toEqual(['enough', true]);
    });
  });
});

test('a reply that arrives whole despite an abort goes only to an owner that waits', async () => {
  let controller = new AbortController();
  vi.stubGlobal('fetch', async () => {
    controller.abort('enough');
    return new Response('7');
  });
  await expect(fetchJson(url, controller)).rejects.toBe('enough');

  controller = new AbortController();
  const down = vi.fn();
  const up = (...args) => fetchJson(url, args.at(-1));
  await expect(saga([{ up, down }], { signal: controller.signal })).rejects.toBe('enough');
  expect(down.mock.calls[0][0]).toBe(7);
});
