import { checkOptions } from '@asynclets/core';
import { showArgument } from './redact.js';
import { isRequest } from './request-object.js';
import type { FetchInit } from './types.js';

/** The options of `request`: `json`, and the keys of the Fetch standard's `RequestInit`. */
export const REQUEST_OPTIONS: readonly string[] = [
  'method',
  'headers',
  'body',
  'json',
  'signal',
  'cache',
  'credentials',
  'duplex',
  'integrity',
  'keepalive',
  'mode',
  'priority',
  'redirect',
  'referrer',
  'referrerPolicy',
  'window',
];

export const READ_OPTIONS: readonly string[] = [...REQUEST_OPTIONS, 'maxBytes', 'charset'];

export const DOCUMENT_OPTIONS: readonly string[] = [...READ_OPTIONS, 'DOMParser'];

/** The keys that only some implementations of `fetch` take. */
const PLATFORM_OPTIONS = [
  // Node, Deno, Next.js, Cloudflare Workers and React Native
  'dispatcher client next cf fetcher encodeResponseBody reactNative',
  // node-fetch
  'agent compress counter follow highWaterMark insecureHTTPParser size timeout',
  // Bun
  'decompress maxRedirects protocol proxy s3 session tls unix verbose',
  // Chromium
  'adAuctionHeaders attributionReporting browsingTopics privateToken',
  'sharedStorageWritable targetAddressSpace',
];

const isPlatformOption = (key: string): boolean =>
  PLATFORM_OPTIONS.some((group) => group.split(' ').includes(key));

/** Checks `init`, and warns of each key that is neither in `known` nor some platform's option. */
export function checkInit(
  name: string,
  init: FetchInit | null | undefined,
  known: readonly string[],
): void {
  // A polyfill's Request has many keys of its own.
  if (init == null || isRequest(init)) return;
  // Unlike our other functions, `fetch` allows `signal: null`.
  const options = init.signal === null ? { ...init, signal: undefined } : showArgument(init);
  // A warning lists the options, so it is given only those platform options that are in use.
  const inUse = Object.keys(Object(options)).filter(isPlatformOption);
  checkOptions(name, options, '{ method, signal }', [...known, ...inUse]);
}
