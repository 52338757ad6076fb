import { encodeBody, encodeQuery, needsEncoding } from './encode.js';
import { redactError, showUrl } from './redact.js';
import type { FetchInit, FetchInput } from './types.js';
import { checkUrl, isRequest, withQuery } from './url.js';

/** A request that is checked and ready for the platform's `fetch`. */
export interface Prepared {
  input: FetchInput;
  init: RequestInit;
  /** The start of its error messages: the function, the method and the URL. */
  label: string;
}

/**
 * Keeps each Request alive for as long as its signal. In Node, that signal no longer aborts once
 * the Request has been garbage collected.
 */
const signalOwners = new WeakMap<AbortSignal, Request>();

export function prepare(name: string, input: FetchInput, given?: FetchInit | null): Prepared {
  const url = checkUrl(name, input);
  const base = isRequest(input) ? input : undefined;
  if (base?.signal) signalOwners.set(base.signal, base);
  const init: RequestInit & Record<string, unknown> = {
    // `fetch` needs this to send a stream, and ignores it for any other body.
    duplex: 'half',
    signal: base?.signal,
    // `fetch` would reset these two properties of a Request, because it is given options.
    referrer: base?.referrer,
    referrerPolicy: base?.referrerPolicy,
  };
  // Inherited keys are copied too, so that a Request can be passed as the options.
  for (const key in given) {
    const value = given[key as keyof FetchInit];
    if (value !== undefined) init[key] = value;
  }
  // The loop misses a getter that is not enumerable, such as that of a class.
  if (given?.signal) init.signal = given.signal;

  const method = `${init.method ?? base?.method ?? 'GET'}`.toUpperCase();
  const label = `${name}: ${method} ${showUrl(url)}`;
  const body: unknown = init.body;
  if (!needsEncoding(name, body)) return { input, init, label };
  try {
    if (method === 'GET' || method === 'HEAD') {
      const target = withQuery(url, encodeQuery(name, body));
      init.body = undefined;
      return { input: base ? new Request(target, base) : target, init, label };
    }
    init.headers = new Headers(init.headers ?? base?.headers);
    init.body = encodeBody(name, body, init.headers);
    return { input, init, label };
  } catch (error) {
    // `Request` and `Headers` quote what they refuse.
    redactError(error);
    throw error;
  }
}
