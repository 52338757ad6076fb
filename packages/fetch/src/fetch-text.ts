import { parseText } from './parse-values.js';
import { read } from './read.js';
import type { FetchInput, FetchReadInit } from './types.js';

/**
 * Fetches a reply as text, decoded with the charset in its Content-Type, or else as UTF-8.
 *
 * @example
 * console.log(await fetchText('data:text/plain;charset=windows-1252,%805')); // => €5
 */
export function fetchText(url: FetchInput, init?: FetchReadInit | null): Promise<string> {
  return read('fetchText', url, init, parseText);
}
