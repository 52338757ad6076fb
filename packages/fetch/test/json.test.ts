import * as helpers from '@asynclets/fetch';
import { fetchAll, fetchRace, fetchText, request } from '@asynclets/fetch';
import { saga, withRetry, withTimeout } from 'asynclets';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { failureOf, reply, serve, silent } from './server.js';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const JSON_TYPE = 'application/json';
const method = 'POST';
const sent = (seen) => seen.map(({ headers, body }) => [headers['content-type'], `${body}`]);
class DOMParser {
  parseFromString = () => ({ documentElement: {}, getElementsByTagNameNS: () => [] });
}

describe.each([
  ...['request', 'fetchJson', 'fetchText', 'fetchNumber', 'fetchInteger'].map((name) => [
    name,
    helpers[name],
  ]),
  ['fetchHtml', (url, init) => helpers.fetchHtml(url, { ...init, DOMParser })],
  ['fetchAll', (url, init) => fetchAll([url], { init })],
  ['fetchRace', (url, init) => fetchRace([url], { init })],
])('%s', (name, call) => {
  test('sends json with its content type, and no warning', async () => {
    const warn = vi.spyOn(console, 'warn');
    const { url, seen } = await serve(reply('1'));
    await call(url, { method, json: { a: ['é'] } });
    expect(sent(seen)).toEqual([[JSON_TYPE, '{"a":["é"]}']]);
    expect(warn).not.toHaveBeenCalled();
  });

  test.each(['', { a: 1 }])('refuses json with the body %j', async (body) => {
    await expect(call('data:,1', { method, json: null, body })).rejects.toEqual(
      TypeError(`${name}: give either json or body, not both`),
    );
  });
});

test.each([
  [null, 'null'],
  [false, 'false'],
  [0, '0'],
  ['', '""'],
  ['{}', '"{}"'],
  [[], '[]'],
  [new Date(0), '"1970-01-01T00:00:00.000Z"'],
  [{ toJSON: () => null }, 'null'],
  [{ a: undefined, b: NaN }, '{"b":null}'],
])('%j is sent as %s', async (json, text) => {
  const { url, seen } = await serve(reply());
  await request(url, { method, json, body: null });
  expect(sent(seen)).toEqual([[JSON_TYPE, text]]);
});

test('undefined is no json', async () => {
  const { url, seen } = await serve(reply());
  await request(url, { json: undefined });
  await request(url, { method, json: undefined, body: Uint8Array.of(49) });
  expect(sent(seen)).toEqual([
    [undefined, ''],
    [undefined, '1'],
  ]);
});

test.each([
  [() => {}, 'Function'],
  [Symbol('s'), 'Symbol(s)'],
  [1n, '1'],
  [NaN, 'NaN'],
  [new Map([[1, 2]]), 'Map'],
  [new FormData(), 'FormData'],
  [Promise.resolve(), 'Promise'],
  [{ toJSON() {} }, 'Object'],
  [new Date(NaN), 'Date'],
  [{ toJSON: () => null, valueOf: () => NaN }, 'Object'],
  [Uint8Array.of(1), 'Uint8Array'],
  [Object.assign(new Map([[1, 2]]), { a: 1 }), 'Map'],
  [Object.assign(new Error('failed'), { code: 1 }), 'Error'],
  [[1].values(), [1].values().constructor.name],
])('%o is refused', async (json, shown) => {
  await expect(request('data:,', { method, json })).rejects.toEqual(
    TypeError(`request: json must be a value that JSON can hold, got ${shown}`),
  );
});

test.each(['Order', 'Event', 'Math'])('an instance with the tag %s is sent', async (tag) => {
  class Order {
    id = 7;
    get [Symbol.toStringTag]() {
      return tag;
    }
  }
  const { url, seen } = await serve(reply());
  await request(url, { method, json: new Order() });
  await request(url, { method, body: new Order() });
  expect(seen.map(({ body }) => `${body}`)).toEqual(['{"id":7}', 'id=7']);
});

test('a cycle is a TypeError', async () => {
  const json = [];
  json.push(json);
  await expect(request('data:,', { method, json })).rejects.toThrow(TypeError);
});

test.each([
  [undefined, 'GET'],
  ['head', 'HEAD'],
])('the method %s is refused', async (method, shown) => {
  await expect(request('data:,', { method, json: {} })).rejects.toEqual(
    TypeError(`request: method must be one that can send json, such as POST, got "${shown}"`),
  );
});

test("the caller's content type is kept, and the caller's headers are not changed", async () => {
  const { url, seen } = await serve(reply());
  const headers = new Headers({ 'x-id': '7' });
  await request(url, { method, json: 1, headers });
  await request(url, { method, json: 2, headers: { 'Content-Type': 'text/plain' } });
  expect(sent(seen)).toEqual([
    [JSON_TYPE, '1'],
    ['text/plain', '2'],
  ]);
  expect([seen[0].headers['x-id'], [...headers.keys()]]).toEqual(['7', ['x-id']]);
});

test('a bad header is not quoted', async () => {
  const headers = { authorization: 'secret\nvalue' };
  const error = await failureOf(request('data:,', { method, json: 1, headers }));
  expect(`${error}`).toBe('TypeError: The request has an invalid header value');
});

test('json is not passed on to fetch', async () => {
  const fetch = vi.fn(async () => new Response());
  vi.stubGlobal('fetch', fetch);
  await request('data:,', { method, json: 1 });
  expect(fetch.mock.calls[0][1]).not.toHaveProperty('json');
});

describe('a Request', () => {
  const patch = 'application/merge-patch+json';

  test.each([
    [undefined, {}, JSON_TYPE],
    [undefined, { 'content-type': 'text/plain' }, 'text/plain'],
    ['old', {}, JSON_TYPE],
    ['old', { 'content-type': patch }, patch],
  ])('with the body %s and the headers %j sends %s, twice', async (body, own, type) => {
    const { url, seen } = await serve(reply());
    const input = new Request(url, { method: 'PUT', body, headers: { 'x-id': '7', ...own } });
    for (const json of [1, 2]) await request(input, { json });
    expect(sent(seen)).toEqual([
      [type, '1'],
      [type, '2'],
    ]);
    expect([seen[0].method, seen[0].headers['x-id']]).toEqual(['PUT', '7']);
  });

  test.each([
    [{ json: 1 }, '1'],
    [{ json: 'longer than the old one' }, '"longer than the old one"'],
    [{ json: 1, headers: { 'content-length': '10' } }, '1'],
    [{ body: { a: 1 } }, 'a=1'],
    [{ body: 'raw' }, 'raw'],
  ])('loses the length of its own body to %j', async (init, text) => {
    const { url, seen } = await serve(reply());
    const headers = { 'content-length': '10', 'x-id': '7' };
    const input = new Request(url, { method, body: new Uint8Array(10), headers });
    await request(input, init);
    expect([seen[0].headers['content-length'], `${seen[0].body}`]).toEqual([
      `${text.length}`,
      text,
    ]);
    expect(input.headers.get('content-length')).toBe('10');
  });

  test('with no body of its own keeps its length for a stream', async () => {
    const { url, seen } = await serve(reply());
    const input = new Request(url, { method, headers: { 'content-length': '3' } });
    await request(input, { body: new Blob(['raw']).stream() });
    expect(seen[0].headers['content-length']).toBe('3');
  });

  test('as the options does not have its json method taken for a value', async () => {
    const { url, seen } = await serve(reply());
    await request(url, new Request(url, { method, body: Uint8Array.of(49) }));
    expect(sent(seen)).toEqual([[undefined, '1']]);
  });
});

test('each attempt of a retry in a saga sends the same options again', async () => {
  const { url, seen } = await serve((response) =>
    response.writeHead(seen.length < 2 ? 503 : 200).end('ok'),
  );
  const init = Object.freeze({ method, json: Object.freeze([1]) });
  const post = (context) => fetchText(url, { ...init, ...context });
  expect(await saga([withRetry(withTimeout(post, 60_000), { delay: 0 })])).toEqual(['ok']);
  expect(sent(seen)).toEqual(Array(2).fill([JSON_TYPE, '[1]']));
});

test('an abort disconnects a request with json', async () => {
  const { url, reached, disconnected } = await serve(silent);
  const controller = new AbortController();
  const failure = failureOf(request(url, { method, json: 1, signal: controller.signal }));
  await reached;
  controller.abort('enough');
  expect([await failure, await disconnected]).toEqual(['enough', true]);
});
