import { documentParser } from './parse-documents.js';
import { read } from './read.js';
import type { FetchDocumentInit, FetchInput, GlobalDocument } from './types.js';

/**
 * Fetches a reply and parses it as HTML, with the global `DOMParser` or the one in `init`.
 *
 * @example
 * // Node has no global DOMParser. There, pass one from a DOM library in the options.
 * if (globalThis.DOMParser) {
 *   const page = await fetchHtml('/about.html');
 *   document.title = page.title;
 * }
 */
export async function fetchHtml<D = GlobalDocument>(
  url: FetchInput,
  init?: FetchDocumentInit<D> | null,
): Promise<NoInfer<D>> {
  return read('fetchHtml', url, init, documentParser('fetchHtml', init, 'text/html'));
}
