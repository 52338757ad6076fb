import { checkDuration, invalid } from '@asynclets/core';
import { encodeBody, encodeQuery, needsEncoding } from './encode.js';
import { encodeJson, jsonHeaders } from './json.js';
import { redactError, showUrl } from './redact.js';
import { isRequest, mayHaveBody } from './request-object.js';
import type { FetchInit, FetchInput } from './types.js';
import { checkUrl, withQuery } from './url.js';

/** A request that is checked and ready for the platform's `fetch`. */
export interface Prepared {
  input: FetchInput;
  init: RequestInit;
  /** The start of its error messages: the function, the method and the URL. */
  label: string;
  /** Whether the call may be one attempt of a retry, so that the same Request may be sent again. */
  mayBeRetried: boolean;
  /** The `timeout` option. */
  timeout: number;
}

/**
 * Keeps each Request alive for as long as its signal. In Node, that signal no longer aborts once
 * the Request has been garbage collected.
 */
const signalOwners = new WeakMap<AbortSignal, Request>();

/** Where `withRetry` keeps the Requests among the arguments of its running calls. */
const RETRIED = /* @__PURE__ */ Symbol.for('asynclets.retriedRequests');

const isRetried = (input: FetchInput): boolean =>
  !!(globalThis as { [RETRIED]?: WeakMap<object, number> })[RETRIED]?.has(input as object);

/** `Request` and `Headers` quote what they refuse, so their errors are redacted. */
function redacting<T>(build: () => T): T {
  try {
    return build();
  } catch (error) {
    redactError(error);
    throw error;
  }
}

/** A copy of `headers` for a new body. `fetch` would wait for as many bytes as the old one had. */
function withoutLength(headers: HeadersInit | undefined): Headers {
  const copy = new Headers(headers);
  copy.delete('content-length');
  return copy;
}

/**
 * @param isOneOfMany The input is from a list. `withRetry` does not look inside a list, so nothing
 * tells whether such a call is in a retry.
 */
export function prepare(
  name: string,
  input: FetchInput,
  given?: FetchInit | null,
  isOneOfMany = false,
): Prepared {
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
    if (value !== undefined && key !== 'json' && key !== 'timeout') init[key] = value;
  }
  // The loop misses a getter that is not enumerable, such as that of a class.
  if (given?.signal) init.signal = given.signal;

  const method = `${init.method ?? base?.method ?? 'GET'}`.toUpperCase();
  const label = `${name}: ${method} ${showUrl(url)}`;
  const mayBeRetried = isOneOfMany || !!init.attempt || isRetried(input);
  // A Request's `json` is its method for reading the body, and node-fetch gives it a `timeout` of 0.
  const { json, timeout = Infinity }: FetchInit = (!isRequest(given) && given) || {};
  const prepared = {
    input,
    init,
    label,
    mayBeRetried,
    timeout: checkDuration(name, 'timeout', timeout),
  };
  const body: unknown = init.body;
  const takesBody = method !== 'GET' && method !== 'HEAD';
  if (json !== undefined) {
    if (body != null) throw TypeError(`${name}: give either json or body, not both`);
    if (!takesBody) invalid(name, 'method', 'one that can send json, such as POST', method);
    init.body = encodeJson(name, json);
    init.headers = redacting(() => withoutLength(jsonHeaders(init.headers, base)));
    return prepared;
  }
  if (!needsEncoding(name, body)) {
    // A length that comes with no body of its own is meant for this one, such as a stream.
    if (body != null && base && mayHaveBody(base)) init.headers ??= withoutLength(base.headers);
    return prepared;
  }
  return redacting(() => {
    if (!takesBody) {
      // A copy of the Request with a new URL would lose what it hides, such as its proxy.
      if (base) throw TypeError(`${name}: body cannot become the query of a Request; pass a URL`);
      init.body = undefined;
      return { ...prepared, input: withQuery(url, encodeQuery(name, body)) };
    }
    init.headers = withoutLength(init.headers ?? base?.headers);
    init.body = encodeBody(name, body, init.headers);
    return prepared;
  });
}
