import { invalid, isFunction } from '@asynclets/core';
import { contentType } from './content-type.js';
import { decode } from './decode.js';
import { isHtmlPage, type Parse, refuse } from './reply.js';
import type { FetchDocumentInit, MarkupType } from './types.js';

/** A browser's parser does not throw for bad XML. It adds a `parsererror` element to the result. */
function reportedError(document: unknown): string | undefined {
  const reports = Array.from((document as Document).getElementsByTagName?.('parsererror') ?? []);
  return reports.find(({ namespaceURI }) =>
    /\/(1999\/xhtml|parsererror\.xml)$/.test(`${namespaceURI}`),
  )?.textContent;
}

/** A lenient parser, such as linkedom's, reports nothing even for plain text. */
function unreportedError(document: unknown, text: string): string | undefined {
  if ((document as Document).documentElement === null) return 'it has no root element';
  if (!text.startsWith('<')) return 'it has text before its root element';
}

/** Makes the function that parses a reply. With no parser it throws, before any request is sent. */
export function documentParser<D>(
  name: string,
  init: FetchDocumentInit<D> | null | undefined,
  type: MarkupType,
): Parse<D> {
  const Parser = init?.DOMParser ?? globalThis.DOMParser;
  if (!isFunction(Parser as unknown)) {
    invalid(name, 'DOMParser', 'a class, given as an option where there is no global one', Parser);
  }
  const isXml = type === 'application/xml';
  const expected = isXml ? 'XML' : 'HTML';

  return (reply) => {
    // Servers often send white space before an XML declaration, which a parser would refuse.
    const text = decode(reply).trimStart();
    const isErrorPage =
      isXml && contentType(reply.response.headers).type === 'text/html' && isHtmlPage(text);
    if (!text || isErrorPage) refuse(reply, expected, text);
    let document: D;
    try {
      document = new Parser().parseFromString(text, type) as D;
    } catch (error) {
      refuse(reply, expected, text, error);
    }
    const problem = isXml && (reportedError(document) || unreportedError(document, text));
    return problem ? refuse(reply, expected, text, problem) : document;
  };
}
