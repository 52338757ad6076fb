import { parseJson } from './parse-values.js';
import { read } from './read.js';
import type { FetchInput, FetchReadInit } from './types.js';

/**
 * Fetches a reply and parses it as JSON. The value is not checked against a type argument.
 *
 * @example
 * console.log(await fetchJson('data:application/json,{"id":7}')); // => { id: 7 }
 */
export function fetchJson(url: FetchInput, init?: FetchReadInit | null): Promise<unknown>;
/** The same, with the type of the value as a type argument. */
export function fetchJson<T>(url: FetchInput, init?: FetchReadInit | null): Promise<T>;
export function fetchJson(url: FetchInput, init?: FetchReadInit | null): Promise<unknown> {
  return read('fetchJson', url, init, parseJson);
}
