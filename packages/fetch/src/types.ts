// Only globals that both the DOM library and Node's types declare may be named here.
import type { Key, Options } from '@asynclets/core';

/** What to fetch. */
export type FetchInput = string | URL | Request;

/** The options of the platform's `fetch`, with `json` and more kinds of `body`. */
export interface FetchInit extends Omit<RequestInit, 'body' | 'signal'> {
  /**
   * For GET and HEAD, an object or a form becomes the query. For other methods it becomes JSON if
   * the content type says so, or else form data. Text, bytes and streams are sent as they are.
   */
  body?: string | object | null | undefined;
  /**
   * A value to send as JSON, in place of `body`. The content type is `application/json` unless you
   * set one. It needs a method other than GET and HEAD.
   */
  json?: unknown;
  /** Ends the call with `signal.reason`, and closes the connection. */
  signal?: AbortSignal | null | undefined;
  /**
   * The most milliseconds for the request, its body included. After that it fails with an error named
   * `TimeoutError`. Default `Infinity`.
   */
  timeout?: number | undefined;
}

/** The options of a function that reads the reply's body. */
export interface FetchReadInit extends FetchInit {
  /** The largest body to accept, after decompression. Default 128 MiB. */
  maxBytes?: number | undefined;
  /** The charset to read with, whatever the reply names. */
  charset?: string | undefined;
}

/** `Document` if the DOM's types are loaded, and `unknown` otherwise. */
export type GlobalDocument = typeof globalThis extends { Document: { prototype: infer D } }
  ? D
  : unknown;

/** The media types that `fetchXml` and `fetchHtml` pass to a parser. */
export type MarkupType = 'application/xml' | 'text/html';

/** The options of `fetchXml` and `fetchHtml`. */
export interface FetchDocumentInit<D = GlobalDocument> extends FetchReadInit {
  /** The parser's class. The default is the global one, which Node does not have. */
  DOMParser?: (new () => { parseFromString(text: string, type: MarkupType): D }) | undefined;
}

/** The result for each value of the `as` option. `D` is the type of a document. */
export interface FetchResults<D = GlobalDocument> {
  /** The reply itself, with its whole body received. */
  response: Response;
  /** The body, parsed as JSON. */
  json: unknown;
  /** The body as text. */
  text: string;
  /** The body, parsed as `fetchBoolean` does. */
  boolean: boolean;
  /** The body, parsed as `fetchNumber` does. */
  number: number;
  /** The body, parsed as `fetchInteger` does. */
  integer: number;
  /** The body, parsed as an XML document. */
  xml: D;
  /** The body, parsed as an HTML document. */
  html: D;
}

/** What a reply can be read as. */
export type FetchFormat = keyof FetchResults<unknown>;

/** What a reply gives when it is read as `F`. */
export type FetchResult<F extends FetchFormat, D = GlobalDocument> = FetchResults<D>[F];

/** The options of `fetchAll` and `fetchRace`. */
export interface FetchOptions<
  F extends FetchFormat = FetchFormat,
  D = GlobalDocument,
  K extends Key = Key,
> extends Options<FetchResult<F, D>, K, FetchInput | PromiseLike<FetchInput>> {
  /** What to read each reply as. The default is a `Response` whose whole body has arrived. */
  as?: F | undefined;
  /** The options of each request. */
  init?: FetchDocumentInit<D> | null | undefined;
}
