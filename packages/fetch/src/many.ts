// What `fetchAll` and `fetchRace` share.
import {
  invalid,
  isStream,
  looksLikeIterator,
  OPTIONS,
  type Options,
  readOptions,
  type TaskContext,
} from '@asynclets/core';
import { checkInit, DOCUMENT_OPTIONS } from './check-init.js';
import { documentParser } from './parse-documents.js';
import { parseInteger, parseNumber } from './parse-numbers.js';
import { parseBoolean, parseJson, parseText } from './parse-values.js';
import { download } from './read.js';
import { showArgument } from './redact.js';
import type { Parse } from './reply.js';
import type { FetchFormat, FetchInput, FetchOptions } from './types.js';
import { withBytes } from './with-body.js';

export type AnyFetchOptions = FetchOptions<FetchFormat, unknown>;

/** Checks the options under the caller's name, and gives the function that fetches one of `urls`. */
export function fetcher(
  name: string,
  urls: object,
  options: AnyFetchOptions | null | undefined,
): (url: FetchInput, context: TaskContext) => Promise<unknown> {
  readOptions(name, showArgument(options), [...OPTIONS, 'as', 'init']);
  const { as = 'response', init } = options ?? {};
  checkInit(name, init, DOCUMENT_OPTIONS);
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
  checkUnread(name, urls, options);
  return (url, context) => download(name, url, init, parse, context);
}

/** For each iterator of URLs that was read under a retry's context, the number of that attempt. */
const attemptsThatRead = new WeakMap<object, number>();

/** Throws if an earlier attempt has read `urls`. This one would succeed without those requests. */
function checkUnread(name: string, urls: object, options: object | null | undefined): void {
  const { attempt } = (options ?? {}) as { attempt?: number };
  if (!attempt || Object(urls) !== urls || !(looksLikeIterator(urls) || isStream(urls))) return;
  if (attempt > (attemptsThatRead.get(urls) ?? attempt)) {
    throw TypeError(
      `${name}: cannot try again with an iterator or a stream that was read; pass an array`,
    );
  }
  attemptsThatRead.set(urls, attempt);
}

/** The options to pass on to `map` or `race`. */
export function commonOptions(options: object | null | undefined): object {
  const { limit, concurrency, signal, drain, onProgress } = (options ?? {}) as Options;
  return { limit, concurrency, signal, drain, onProgress };
}

/** Whether `urls` is an object with one of `methods`. */
export const hasMethod = (urls: unknown, ...methods: PropertyKey[]): boolean =>
  Object(urls) === urls && methods.some((method) => method in (urls as object));
