// What `fetchAll` and `fetchRace` share.
import { invalid, OPTIONS, type Options, readOptions, type TaskContext } from '@asynclets/core';
import { checkInit } from './check-init.js';
import { documentParser } from './parse-documents.js';
import { parseInteger, parseNumber } from './parse-numbers.js';
import { parseBoolean, parseJson, parseText } from './parse-values.js';
import { download } from './read.js';
import { showArgument } from './redact.js';
import type { Parse } from './reply.js';
import type { FetchFormat, FetchInput, FetchOptions } from './types.js';
import { withBytes } from './with-body.js';

export type AnyFetchOptions = FetchOptions<FetchFormat, unknown>;

/** Checks the options under the caller's name, and gives the function that fetches one URL. */
export function fetcher(
  name: string,
  options: AnyFetchOptions | null | undefined,
): (url: FetchInput, context: TaskContext) => Promise<unknown> {
  readOptions(name, showArgument(options), [...OPTIONS, 'as', 'init']);
  const { as = 'response', init } = options ?? {};
  checkInit(name, init);
  const parsers: Record<FetchFormat, () => Parse<unknown>> = {
    // A response is downloaded in full too. A live body could not be disconnected later, because
    // the signal of a finished task never aborts.
    response: () => (reply) => withBytes(reply.response, reply.bytes),
    json: () => parseJson,
    text: () => parseText,
    boolean: () => parseBoolean,
    number: () => parseNumber,
    integer: () => parseInteger,
    xml: () => documentParser(name, init, 'application/xml'),
    html: () => documentParser(name, init, 'text/html'),
  };
  if (!Object.hasOwn(parsers, as)) {
    invalid(name, 'as', `one of ${Object.keys(parsers).join(', ')}`, as, 'string');
  }
  const parse = parsers[as]();
  return (url, context) => download(name, url, init, parse, context);
}

/** The options to pass on to `map` or `race`. */
export function commonOptions(options: object | null | undefined): object {
  const { limit, concurrency, signal, drain, onProgress } = (options ?? {}) as Options;
  return { limit, concurrency, signal, drain, onProgress };
}

/** Whether `urls` is an object with one of `methods`. */
export const hasMethod = (urls: unknown, ...methods: PropertyKey[]): boolean =>
  Object(urls) === urls && methods.some((method) => method in (urls as object));
