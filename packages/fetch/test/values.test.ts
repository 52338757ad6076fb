import { fetchBoolean, fetchInteger, fetchJson, fetchNumber, fetchText } from '@asynclets/fetch';
import { describe, expect, test } from 'vitest';
import { failureOf, urlOf } from './server.js';

const bytes = (text) => Buffer.from(text, 'latin1');
const littleEndian = (text) => Buffer.from(text, 'utf16le');
const bigEndian = (text) => littleEndian(text).swap16();
const charset = (label) => `text/plain; charset=${label}`;

describe.each([
  ['UTF-8', (text) => text, undefined],
  ['UTF-8 with a mark', (text) => `\ufeff${text}`, undefined],
  [
    'UTF-16LE named in the header, with a mark',
    (text) => littleEndian(`\ufeff${text}`),
    charset('utf-16'),
  ],
  ['UTF-16BE named in the header', bigEndian, charset('utf-16be')],
  ['windows-1252', (text) => bytes(text.replace('€', '\x80')), charset('ISO-8859-1')],
])('%s', (_, encode, type) => {
  test.each([
    [fetchText, 'café €\r\n', 'café €\r\n'],
    [fetchJson, '{"a":"café €"}\r\n', { a: 'café €' }],
    [fetchNumber, ' \t-1.5\r\n', -1.5],
    [fetchInteger, '7', 7],
    [fetchBoolean, 'True\n', true],
  ])('%o reads %j', async (call, text, value) => {
    // JSON is UTF-8 whatever the header says.
    const init = call === fetchJson ? { charset: type?.split('=')[1] } : undefined;
    expect(await call(await urlOf(encode(text), type), init)).toEqual(value);
  });
});

describe('charsets', () => {
  test.each([
    ['text/plain;CHARSET="KOI8-R"', '\xc4\xc1', 'да'],
    ["text/plain; charset='koi8-r'; a=b", '\xc4\xc1', 'да'],
    ['text/plain; a="; charset=utf-8"; charset=koi8-r', '\xc4\xc1', 'да'],
    [charset('Shift_JIS'), '\x93\xfa\x96\x7b', '日本'],
    [charset('windows-1252'), '\x93a\x94\xff', '“a”ÿ'],
    [charset('utf-16'), '\xe5\x65', '日'],
    [charset(''), '\xc3\xa9', 'é'],
    [charset('utf-8'), 'a\0b\0', 'a\0b\0'],
  ])('%s', async (type, body, text) => {
    expect(await fetchText(await urlOf(bytes(body), type))).toBe(text);
  });

  test('the option overrules the header', async () => {
    const url = await urlOf(bytes('\xc4\xc1'), charset('utf-8'));
    expect(await fetchText(url, { charset: 'koi8-r' })).toBe('да');
  });

  test.each([
    ['caf\xe9', undefined, 'is not valid utf-8 (set the charset option to its own)'],
    ['cafe', charset('cp-none'), 'is not valid cp-none (set the charset option'],
    ['\xff\xfea\0', undefined, 'is not valid utf-8'],
    ['<meta charset=koi8-r>\xc4\xc1', 'text/html', 'is not valid utf-8'],
    ['a\0\0\0', charset('utf-32'), 'is not valid utf-32'],
  ])('%j as %s is not guessed at', async (body, type, cause) => {
    const url = await urlOf(bytes(body), type);
    const { message } = await failureOf(fetchText(url));
    expect(message).toContain(`fetchText: GET ${url} gave a body that`);
    expect(message).toContain(cause);
  });
});

test.each([
  [fetchBoolean, 'FALSE', false],
  [fetchJson, 'null', null],
  [fetchNumber, '+.5', 0.5],
  [fetchNumber, '1e3', 1000],
  [fetchNumber, '6.02E+23', 6.02e23],
  [fetchNumber, '1.234', 1.234],
  [fetchNumber, '\u00a0\u22125', -5],
  [fetchInteger, '010', 10],
  [fetchInteger, '42.0', 42],
  [fetchInteger, '1.5e+06', 1_500_000],
  [fetchInteger, '-0', 0],
  [fetchInteger, '-9007199254740991', Number.MIN_SAFE_INTEGER],
])('%o reads %j', async (call, body, value) => {
  expect(await call(await urlOf(body))).toBe(value);
});

const tooLarge = ': it is too large to hold exactly, so read it as text';
test.each([
  ...['12abc', '0x10', 'Infinity', 'NaN', '1 000', '1_000', '1\n2', '.', '-', '1e', '"1"'].map(
    (body) => [fetchNumber, body, 'a number', ''],
  ),
  [fetchNumber, '1,5', 'a number', ': a comma may mark decimals or thousands'],
  [fetchNumber, '1e999', 'a number', tooLarge],
  [fetchNumber, '9007199254740993', 'a number', tooLarge],
  [fetchInteger, '9007199254740992', 'an integer', tooLarge],
  [fetchInteger, '1.5', 'an integer', ': it has a fraction'],
  [fetchInteger, '1.00000000000000000001', 'an integer', ': it has a fraction'],
  [fetchInteger, '10e-999', 'an integer', ': it has a fraction'],
  [fetchInteger, '1.000', 'an integer', ': the point may mark decimals or thousands'],
  ...['1', 'yes', 'truest'].map((body) => [fetchBoolean, body, 'true or false', '']),
])('%o refuses %j', async (call, body, expected, cause) => {
  const url = await urlOf(body);
  await expect(call(url)).rejects.toEqual(
    SyntaxError(
      `${call.name}: GET ${url} must give ${expected}, got ${JSON.stringify(body)}${cause}`,
    ),
  );
});

test.each([fetchJson, fetchNumber, fetchInteger, fetchBoolean])(
  '%o names an empty body and an HTML page',
  async (call) => {
    await expect(call(await urlOf(' \r\n'))).rejects.toThrow('got an empty body with status 200');
    const { message } = await failureOf(call(await urlOf(`<!DOCTYPE html>${'x'.repeat(9999)}`)));
    expect(message).toContain('got an HTML page, "<!DOCTYPE html>xxx');
    expect(message.length).toBeLessThan(300);
  },
);

test('a message is one line, whatever the body', async () => {
  const { message } = await failureOf(fetchJson(await urlOf('```json\r\n{}\r\n```')));
  expect(message).toMatch(/^fetchJson: .* must give JSON, got .*$/);
});

test("bad JSON has the parser's error as its cause", async () => {
  const error = await failureOf(fetchJson(await urlOf('{"a":1,}')));
  expect(error.cause).toBeInstanceOf(SyntaxError);
  expect(error.message).toContain(error.cause.message);
});
