import { documentParser } from './parse-documents.js';
import { read } from './read.js';
import type { FetchDocumentInit, FetchInput, GlobalDocument } from './types.js';

/**
 * Fetches a reply and parses it as XML, with the global `DOMParser` or the one in `init`.
 *
 * @example
 * // Node has no global DOMParser. There, pass one from a DOM library in the options.
 * if (globalThis.DOMParser) {
 *   const page = await fetchXml('/feed.xml');
 *   document.title = page.querySelector('title')?.textContent ?? '';
 * }
 */
export async function fetchXml<D = GlobalDocument>(
  url: FetchInput,
  init?: FetchDocumentInit<D> | null,
): Promise<NoInfer<D>> {
  return read('fetchXml', url, init, documentParser('fetchXml', init, 'application/xml'));
}
