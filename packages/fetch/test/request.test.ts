import { Readable } from 'node:stream';
import { inspect } from 'node:util';
import defaultExport, { fetchText, request } from '@asynclets/fetch';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { failureOf, reply, serve } from './server.js';

const typed = (type) => ({ 'content-type': type });
const file = new File(['bytes'], 'a.txt');
const formOf = (...fields) => {
  const form = new FormData();
  for (const [key, value] of fields) form.append(key, value);
  return form;
};

/** What a server receives. */
async function sent(init, path = '') {
  const { url, seen } = await serve(reply());
  await request(url + path, init);
  return seen[0];
}
const post = (body, headers?) => sent({ method: 'POST', body, headers });
const received = ({ body, headers }) => new Response(body, { headers }).formData();

test('request is the default export', () => {
  expect(defaultExport).toBe(request);
});

describe('methods', () => {
  test.each(['GET', 'HEAD', 'get', undefined])(
    '%s sends an object as the query',
    async (method) => {
      const { url, body } = await sent({ method, body: { a: 1 } });
      expect([url, body.length]).toEqual(['/?a=1', 0]);
    },
  );

  test.each(['POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'])('%s sends a form', async (method) => {
    const seen = await sent({ method, body: { a: 1 } });
    expect([seen.method, seen.url, `${seen.body}`]).toEqual([method, '/', 'a=1']);
  });
});

describe('the query', () => {
  test.each([
    ['', '/?q=a%20b'],
    ['?', '/?q=a%20b'],
    ['?x=1&', '/?x=1&q=a%20b'],
    ['?x=what?', '/?x=what?&q=a%20b'],
    ['?flag&x=a+b%20c,%7e%FF&q=0', '/?flag&x=a+b%20c,%7e%FF&q=0&q=a%20b'],
    ['#part?x', '/?q=a%20b'],
    ['?x=1#part', '/?x=1&q=a%20b'],
  ])('joins "%s"', async (path, expected) => {
    expect((await sent({ body: { q: 'a b' } }, path)).url).toBe(expected);
  });

  test('with no fields the URL stays as it is', async () => {
    expect((await sent({ body: { a: undefined } }, '?x')).url).toBe('/?x');
  });

  test('spells each kind of value', async () => {
    const body = { a: [1, null, 2n], b: false, c: '', d: new Date(0), e: new URL('a:b'), f: null };
    expect((await sent({ body })).url).toBe(
      '/?a=1&a=2&b=false&c=&d=1970-01-01T00%3A00%3A00.000Z&e=a%3Ab',
    );
  });

  test.each([new URLSearchParams('a=1&a=2'), formOf(['a', 1], ['a', 2])])(
    'comes from %o',
    async (body) => expect((await sent({ body })).url).toBe('/?a=1&a=2'),
  );
});

test("users' text stays text, in a query and in a form", async () => {
  const { url, seen } = await serve(reply());
  const text = fc.string({
    unit: fc.oneof(
      fc.constantFrom(...'&=#?+%;$ "\r\n\0', '$&', '%20', '__proto__'),
      fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
    ),
  });
  const property = fc.asyncProperty(text, text, async (key, value) => {
    await request(`${url}?own=1`, { body: { [key]: value } });
    const query = new URL(seen.pop().url, url).searchParams;
    expect([...query].flat()).toEqual(['own', '1', key, value]);
    await request(url, { method: 'POST', body: { [key]: value } });
    expect([...new URLSearchParams(`${seen.pop().body}`)]).toEqual([[key, value]]);
  });
  await fc.assert(property, { seed: 6, numRuns: 60 });
});

describe('the body', () => {
  test.each([
    ['text', () => 'raw'],
    ['bytes', () => Buffer.from('raw')],
    ['a buffer', () => new TextEncoder().encode('raw').buffer],
    ['a blob', () => new Blob(['raw'])],
    ['a web stream', () => new Blob(['raw']).stream()],
    ['a Node stream', () => Readable.from([Buffer.from('raw')])],
  ])('%s is sent as it is', async (_, make) => {
    expect(`${(await post(make(), typed('application/json'))).body}`).toBe('raw');
  });

  test.each([
    [{ a: { b: [1] } }, typed('application/json'), '{"a":{"b":[1]}}'],
    [[1], [['Content-Type', 'Application/JSON; charset=utf-8']], '[1]'],
    [{}, new Headers(typed('application/merge-patch+json')), '{}'],
    [formOf(['a', 1], ['a', 2], ['b', 3]), typed('application/json'), '{"a":["1","2"],"b":"3"}'],
    [formOf(['a', 1]), typed('application/x-www-form-urlencoded'), 'a=1'],
    [new URLSearchParams('a=1'), undefined, 'a=1'],
  ])('%o with %o is %s', async (body, headers, expected) => {
    expect(`${(await post(body, headers)).body}`).toBe(expected);
  });

  test.each([
    [formOf(['a', 1]), undefined],
    [{ a: 1, file }, undefined],
    [{ a: 1 }, typed('multipart/form-data')],
  ])('%o with %o is multipart', async (body, headers) => {
    const seen = await post(body, headers);
    expect(seen.headers['content-type']).toMatch(/^multipart\/form-data; boundary=/);
    expect((await received(seen)).get('a')).toBe('1');
  });

  test('a file keeps its name and content', async () => {
    const upload = (await received(await post({ file }))).get('file');
    expect([upload.name, await upload.text()]).toEqual(['a.txt', 'bytes']);
  });

  test("the caller's options are not changed", async () => {
    const headers = new Headers(typed('multipart/form-data'));
    await sent(Object.freeze({ method: 'POST', body: { a: 1 }, headers }));
    expect([...headers]).toEqual([['content-type', 'multipart/form-data']]);
  });
});

describe('a Request', () => {
  test('keeps its method, headers, body and referrer', async () => {
    const { url, seen } = await serve(reply());
    const init = { method: 'PUT', headers: { a: 'b' }, body: 'raw', referrer: `${url}from` };
    await request(new Request(url, init));
    await request(url, new Request(url, init));
    const expected = {
      method: 'PUT',
      headers: { a: 'b', referer: `${url}from` },
      body: Buffer.from('raw'),
    };
    expect(seen).toMatchObject([expected, expected]);
  });

  test('decides by its method and content type what an object becomes', async () => {
    const { url, seen } = await serve(reply());
    const headers = typed('application/json');
    await request(new Request(url, { method: 'POST', headers }), { body: { a: 1 } });
    expect(seen).toMatchObject([{ url: '/', headers, body: Buffer.from('{"a":1}') }]);
  });
});

describe('bad arguments send nothing', () => {
  const scalar = 'text, a number, a boolean, a date or a file';
  test.each([
    [5, 'options must be an object such as { method, signal }, got 5'],
    [{ signal: 1 }, 'signal must be an AbortSignal, got 1'],
    [{ body: new Map() }, 'body must be text, bytes, a stream, a form or an object, got Map'],
    [{ body: [1] }, 'body must be an object or a form, unless it is JSON, got Array'],
    [{ body: { a: {} } }, `body.a must be ${scalar}, got Object`],
    [{ body: { a: new Date(Number.NaN) } }, `body.a must be ${scalar}, got Date`],
    [{ body: { file } }, 'body.file must be text, outside a multipart form, got File'],
    [
      { method: 'POST', body: {}, headers: typed('text/xml') },
      'the content type of an object or a form must be JSON or form data, got "text/xml"',
    ],
    [{ maxBytes: 0 }, 'maxBytes must be a positive integer or Infinity, got 0', RangeError],
    [{ charset: 'x' }, 'charset must be a charset that TextDecoder knows, got "x"', RangeError],
  ])('%o', async (init, message, Kind = TypeError) => {
    const { url, seen } = await serve(reply());
    await expect(fetchText(url, init)).rejects.toEqual(Kind(`fetchText: ${message}`));
    expect(seen).toEqual([]);
  });

  test.each([
    [undefined, 'a string, a URL or a Request, got undefined'],
    ['/path?key=secret', 'a valid URL, got "/path"'],
  ])('the URL %o', async (url, message) => {
    await expect(request(url)).rejects.toEqual(TypeError(`request: url must be ${message}`));
  });
});

test('errors do not show secrets in a URL', async () => {
  const { url } = await serve(reply('', 401));
  const withUser = (user) => url.replace('//', `//${user}@`);
  for (const input of [
    withUser('me:secret'),
    new URL(withUser('secret')),
    withUser('me:secret/#?'),
    `${url}?key=secret#secret`,
  ]) {
    const error = await failureOf(request(input));
    expect(error.message).toMatch(/no user name or password|gave 401/);
    expect(inspect(error)).not.toContain('secret');
  }
});
