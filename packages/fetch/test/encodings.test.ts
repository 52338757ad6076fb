import { fetchAll, fetchJson, fetchText, fetchXml, request } from '@asynclets/fetch';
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
  ])('that really is in %s is read as that', async (charset, body, value) => {
    expect(await fetchJson(await urlOf(bytes(body), json(charset)))).toBe(value);
  });

  test('follows the charset option, and text follows the header', async () => {
    const url = await urlOf('"José"', json('iso-8859-1'));
    expect(await fetchJson(url, { charset: 'latin1' })).toBe('JosÃ©');
    expect(await fetchText(url)).toBe('"JosÃ©"');
  });
});

// The bytes C4 C1 differ in each of these encodings, so the text shows which was chosen.
const [KOI8, CP1251, CP1252] = ['да', 'ДБ', 'ÄÁ'];

describe('several Content-Type headers', () => {
  test.each([
    [['text/plain;charset=koi8-r', 'text/plain;charset=cp1251'], CP1251],
    [['text/plain;charset=koi8-r;a=b', 'TEXT/plain;x=y'], KOI8],
    [['text/plain;charset=koi8-r', 'text/plain;charset=cp1251', 'text/plain'], KOI8],
    [['text/plain;charset=koi8-r', 'text/html'], CP1252],
    [['text/html;charset=koi8-r', 'x/x', 'text/html;x=y'], CP1252],
    [['text/html', 'cannot-parse;charset=koi8-r'], CP1252],
    [['text/html', '*/*;charset=koi8-r'], CP1252],
    [['text/html', ''], CP1252],
    [['text/html;x=",text/plain;charset=koi8-r"'], CP1252],
    [['text/html;x="\\"', 'text/plain;charset=koi8-r'], CP1252],
    [['text/plain;charset=;charset=koi8-r'], KOI8],
    [['text;charset=koi8-r'], KOI8],
  ])('%j', async (types, text) => {
    const start = '<meta charset=cp1252>';
    const { url } = await serve(reply(bytes(`${start}\xc4\xc1`), 200, { 'content-type': types }));
    expect(await fetchText(url)).toBe(start + text);
  });

  test('of a request decide its body in the same way', async () => {
    const { url, seen } = await serve(reply());
    const headers = { 'content-type': 'text/plain, application/json' };
    await request(url, { method: 'POST', headers, body: { a: 1 } });
    expect(`${seen[0].body}`).toBe('{"a":1}');
  });
});

test.each(['gbk', 'GB2312', 'x-gbk', 'chinese'])('%s is decoded as gb18030', async (charset) => {
  const body = bytes('\xd6\xd0\x80\xa2\xe3\x94\x39\xfc\x36');
  expect(await fetchText(await urlOf(body, `text/plain;charset=${charset}`))).toBe('中€€😀');
  expect(await fetchText(await urlOf(body), { charset })).toBe('中€€😀');
  for (const start of [
    `<meta charset=${charset}>`,
    `<?xml version="1.0" encoding="${charset}"?>`,
  ]) {
    const url = await urlOf(Buffer.concat([bytes(start), body]), 'text/html');
    expect(await fetchText(url)).toBe(`${start}中€€😀`);
  }
});

describe('the prescan of HTML', () => {
  const fallback = '<meta charset=cp1251>';
  test.each([
    ['<meta charset=unknown><meta charset=""><meta charset><meta charset=koi8-r>', KOI8],
    ['<meta http-equiv=Content-Type content=text/html;charset=koi8-r>', KOI8],
    ['<meta http-equiv=Content-Type content=text/html; charset=koi8-r>', KOI8],
    [`<meta http-equiv='content-type' content="charset charset = 'koi8-r' x">`, KOI8],
    ['<meta http-equiv=content-type content="charset=koi8-r;a=b">', KOI8],
    ['<meta http-equiv=content-type content="charset=cp1252" charset=koi8-r>', KOI8],
    ['<meta\ncharset\t=\r\n" koi8-r " charset=cp1252>', KOI8],
    ['<meta/charset=koi8-r/>', KOI8],
    ["<meta name=it's charset=koi8-r>", KOI8],
    ['<!--><meta charset=koi8-r>', KOI8],
    ['<p title="<!--">1 < 2<meta charset=koi8-r>', KOI8],
    ['<meta charset=x-user-defined>', CP1252],
    ['<meta charset=unknown http-equiv=content-type content="charset=koi8-r">', CP1251],
    ['<meta http-equiv=x-content-type content="charset=koi8-r">', CP1251],
    [`<meta http-equiv=content-type content="charset='koi8-r">`, CP1251],
    ['<meta http-equiv=content-type><meta http-equiv=content-type content=text/html>', CP1251],
    ['<meta data:charset=koi8-r><metal charset=koi8-r>', CP1251],
    ['<p title="> <meta charset=koi8-r>">', CP1251],
    ['<?php <meta charset=koi8-r><!-- > <meta charset=koi8-r> -->', CP1251],
  ])('%j', async (start, text) => {
    const url = await urlOf(bytes(`${start}${fallback}\xc4\xc1`), 'text/html');
    expect(await fetchText(url)).toBe(start + fallback + text);
  });

  test('ignores an element that the 1024th byte cuts short', async () => {
    const page = `${'<meta charset=iso-8859-1'.padStart(1024)}5>é`;
    expect(await fetchText(await urlOf(page, 'text/html'))).toBe(page);
  });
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
