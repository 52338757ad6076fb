// Node has no DOMParser, so these tests see what a parser is given and what becomes of its answer.
import { fetchAll, fetchHtml, fetchXml } from '@asynclets/fetch';
import { expect, onTestFinished, test, vi } from 'vitest';
import { reply, serve, urlOf } from './server.js';

const parserOf = (parse) =>
  class {
    parseFromString = parse;
  };
const DOMParser = parserOf((text, type) => ({ text, type }));

test.each([
  [fetchXml, 'xml', 'application/xml', '<?xml version="1.0" encoding="latin1"?><a>é</a>'],
  [fetchHtml, 'html', 'text/html', '<meta charset="latin1">é'],
])('%o decodes with the charset option', async (call, as, type, text) => {
  const url = await urlOf(Buffer.from(`\n${text}`, 'latin1'), 'application/octet-stream');
  const init = { DOMParser, charset: 'latin1' };
  await expect(call(url, { DOMParser })).rejects.toThrow('set the charset option');
  expect(await call(url, init)).toEqual({ text, type });
  expect(await fetchAll([url], { as, init })).toEqual([{ text, type }]);
});

test('the global parser is the default', async () => {
  vi.stubGlobal('DOMParser', DOMParser);
  onTestFinished(() => vi.unstubAllGlobals());
  expect(await fetchHtml(await urlOf('<p>'))).toEqual({ text: '<p>', type: 'text/html' });
});

test('with no parser nothing is sent', async () => {
  const { url, seen } = await serve(reply());
  await expect(fetchXml(url)).rejects.toThrow('fetchXml: DOMParser must be a class');
  expect(seen).toEqual([]);
});

test('an empty body is no document, and an HTML page is no XML', async () => {
  await expect(fetchHtml(await urlOf(''), { DOMParser })).rejects.toThrow('got an empty body');
  await expect(fetchXml(await urlOf('<html></html>', 'text/html'), { DOMParser })).rejects.toThrow(
    'must give XML, got an HTML page',
  );
});

test("a parser's complaint is an error, whether thrown or put in the document", async () => {
  const url = await urlOf('<a>');
  const parse = (parser) => fetchXml(url, { DOMParser: parserOf(parser) });
  const reporting = (namespaceURI) => () => ({
    getElementsByTagName: () => [{ namespaceURI, textContent: 'no\nend' }],
  });
  const message = `fetchXml: GET ${url} must give XML, got "<a>": no end`;
  await expect(parse(vi.fn().mockThrow(Error('no end')))).rejects.toThrow(message);
  await expect(parse(reporting('http://www.w3.org/1999/xhtml'))).rejects.toThrow(message);
  await expect(parse(reporting(null))).resolves.toHaveProperty('getElementsByTagName');
});
