import { request } from '@asynclets/fetch';
import { retry } from '@asynclets/retry';
import { afterEach, expect, test, vi } from 'vitest';
import * as native from './react-native.js';

afterEach(() => vi.unstubAllGlobals());

const url = 'http://127.0.0.1/';
const method = 'POST';
const URL_ENCODED = 'application/x-www-form-urlencoded';
const photo = { uri: 'file:///photo.png', name: 'photo.png', type: 'image/png' };

function formOf(...fields) {
  const form = new native.FormData();
  for (const [key, value] of fields) form.append(key, value);
  return form;
}

async function sent(input, init?) {
  const requests = native.installReactNative();
  await request(input, init);
  return requests[0];
}

test.each([native.Blob, native.File])('a %o is sent as it is', async (Class) => {
  expect((await sent(url, { method, body: new Class(['raw']) })).body).toEqual({ blob: 'raw' });
});

test.each([{}, { 'content-type': 'multipart/form-data' }])(
  'FormData with the headers %j keeps its text and its files',
  async (headers) => {
    const body = formOf(['a', 1], ['b', ''], ['photo', photo]);
    const parts = body.getParts();
    expect(await sent(url, { method, body, headers })).toEqual({
      url,
      type: null,
      body: { parts },
    });
  },
);

test.each([
  ['URLSearchParams', new native.URLSearchParams('a=1&a=2')],
  ['an object', { a: ['1', '2'] }],
])('%s with no content type is a URL-encoded form', async (_, body) => {
  const type = `${URL_ENCODED};charset=UTF-8`;
  expect(await sent(url, { method, body })).toEqual({ url, type, body: 'a=1&a=2' });
});

test.each([
  ['URLSearchParams', new native.URLSearchParams('a=1&a=2')],
  ['FormData', formOf(['a', 1], ['a', 2])],
])('%s becomes a query, a URL-encoded form or JSON', async (_, body) => {
  const as = (type) => sent(url, { method, body, headers: { 'content-type': type } });
  expect((await sent(url, { body })).url).toBe(`${url}?a=1&a=2`);
  expect((await as(URL_ENCODED)).body).toBe('a=1&a=2');
  expect((await as('application/json')).body).toBe('{"a":["1","2"]}');
});

test('a URL can be fetched, and can be a field', async () => {
  const body = { next: new native.URL('a:b') };
  expect((await sent(new native.URL(url), { body })).url).toBe(`${url}?next=a%3Ab`);
});

test.each([
  [{ body: formOf(['photo', photo]) }, 'body.photo must be text, outside a multipart form'],
  [
    { method, body: { file: new native.File(['raw']) } },
    'body.file must be a { uri } in a FormData, in React Native, got File',
  ],
  ...[formOf(), new native.Blob([]), new native.URLSearchParams()].map((json) => [
    { method, json },
    `json must be a value that JSON can hold, got ${json.constructor.name}`,
  ]),
])('%o is refused', async (init, message) => {
  await expect(sent(url, init)).rejects.toThrow(`request: ${message}`);
});

test('a Request sends its body in each attempt of a retry', async () => {
  const requests = native.installReactNative(503);
  const input = new native.Request(url, { method, body: 'row' });
  await retry((context) => request(input, context), { delay: 0 });
  expect(requests.map(({ body }) => body)).toEqual(['row', 'row']);
});

test('a Request with no body can be sent twice', async () => {
  const input = new native.Request(url);
  expect([(await sent(input)).url, (await sent(input)).url]).toEqual([url, url]);
});
