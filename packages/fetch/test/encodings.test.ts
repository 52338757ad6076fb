import { fetchAll, fetchJson, fetchText, fetchXml } from '@asynclets/fetch';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { reply, serve, urlOf } from './server.js';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

const bytes = (text) => Buffer.from(text, 'latin1');
const json = (charset) => `application/json; charset=${charset}`;

describe('JSON', () => {
  test.each(['iso-8859-1', 'us-ascii', 'shift_jis', 'gbk', 'utf-16', 'utf-16be'])(
    'in UTF-8 is read as that when the header says %s',
    async (charset) => {
      const url = await urlOf('{"name":"José"}', json(charset));
      expect(await fetchJson(url)).toEqual({ name: 'José' });
      expect(await fetchAll([url], { as: 'json' })).toEqual([{ name: 'José' }]);
    },
  );

  test.each([
    ['iso-8859-1', '"Jos\xe9"', 'José'],
    // These two are valid UTF-8 as well, but then they are not JSON.
    ['utf-16le', '"\0a\0"\0', 'a'],
    ['iso-2022-jp', '"\x1b$BF|K\\\x1b(B"', '日本'],
  ])('that really is in %s needs the charset option', async (charset, body, value) => {
    const url = await urlOf(bytes(body), json(charset));
    await expect(fetchJson(url)).rejects.toThrow(SyntaxError);
    expect(await fetchJson(url, { charset })).toBe(value);
  });

  test('follows the charset option, and text follows the header', async () => {
    const url = await urlOf('"José"', json('iso-8859-1'));
    expect(await fetchJson(url, { charset: 'latin1' })).toBe('JosÃ©');
    expect(await fetchText(url)).toBe('"JosÃ©"');
  });
});

test('a Content-Type header that is sent twice still gives its charset', async () => {
  const types = Array(2).fill('text/plain; charset=koi8-r');
  const { url } = await serve(reply(bytes('\xc4\xc1'), 200, { 'content-type': types }));
  expect(await fetchText(url)).toBe('да');
});

test.each(['gbk', 'GB2312', 'x-gbk', 'chinese'])('%s is decoded as gb18030', async (charset) => {
  const body = bytes('\xd6\xd0\x80\xa2\xe3\x94\x39\xfc\x36');
  expect(await fetchText(await urlOf(body, `text/plain;charset=${charset}`))).toBe('中€€😀');
  expect(await fetchText(await urlOf(body), { charset })).toBe('中€€😀');
});

test.each([
  ['Service Unavailable', null, 'it has no root element'],
  ['<?xml version="1.0"?><!-- empty -->', null, 'it has no root element'],
  ['Service <b>Unavailable</b>', {}, 'it has text before its root element'],
])('%j is not XML, even if the parser accepts it', async (body, documentElement, problem) => {
  class DOMParser {
    parseFromString = () => ({ documentElement });
  }
  const url = await urlOf(body);
  await expect(fetchXml(url, { DOMParser })).rejects.toEqual(
    SyntaxError(`fetchXml: GET ${url} must give XML, got ${JSON.stringify(body)}: ${problem}`),
  );
});

test('a body is copied only if it is within maxBytes', async () => {
  const chunk = new Uint8Array(600).fill(120);
  vi.stubGlobal('fetch', async () => ({
    status: 200,
    headers: new Headers(),
    body: ReadableStream.from([chunk, chunk]),
  }));
  const copy = vi.spyOn(Uint8Array.prototype, 'set');
  const copies = () => copy.mock.calls.filter(([source]) => source.buffer === chunk.buffer).length;
  await expect(fetchText('data:,', { maxBytes: 1199 })).rejects.toThrow(RangeError);
  expect(copies()).toBe(0);
  expect(await fetchText('data:,', { maxBytes: 1200 })).toHaveLength(1200);
  expect(copies()).toBe(2);
});
