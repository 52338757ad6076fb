import { checkOptions } from '@asynclets/core';
import { encodeBody, encodeQuery, needsEncoding } from './encode.js';
import type { FetchInit, FetchInput } from './types.js';
import { checkUrl, isRequest, showUrl, withQuery } from './url.js';

/** A request that is checked and ready for the platform's `fetch`. */
export interface Prepared {
  input: FetchInput;
  init: RequestInit;
  /** How its errors start: the function, the method and the URL. */
  label: string;
}

/** In Node, a Request's signal stops following its source once the Request has been collected. */
const signalOwners = new WeakMap<AbortSignal, Request>();

export function prepare(name: string, input: FetchInput, given?: FetchInit | null): Prepared {
  const url = checkUrl(name, input);
  if (given?.signal !== null)
    checkOptions(name, given, '{ method, signal }', Object.keys(given ?? {}));
  const base = isRequest(input) ? input : undefined;
  if (base) signalOwners.set(base.signal, base);
  const init: RequestInit & Record<string, unknown> = {
    // A stream cannot be sent without this, and it has no other value.
    duplex: 'half',
    signal: base?.signal,
    // `fetch` resets these two of a Request when it is given any option.
    referrer: base?.referrer,
    referrerPolicy: base?.referrerPolicy,
  };
  // As `fetch` does, this reads inherited options: a Request or a task's context can stand here.
  for (const key in given) {
    const value = given[key as keyof FetchInit];
    if (value !== undefined) init[key] = value;
  }
  if (given?.signal) init.signal = given.signal;

  const method = `${init.method ?? base?.method ?? 'GET'}`.toUpperCase();
  const label = `${name}: ${method} ${showUrl(url)}`;
  const body: unknown = init.body;
  if (!needsEncoding(name, body)) return { input, init, label };
  if (method === 'GET' || method === 'HEAD') {
    const target = withQuery(url, encodeQuery(name, body));
    init.body = undefined;
    return { input: base ? new Request(target, base) : target, init, label };
  }
  init.headers = new Headers(init.headers ?? base?.headers);
  init.body = encodeBody(name, body, init.headers);
  return { input, init, label };
}
