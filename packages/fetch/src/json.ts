// The `json` option.
import { invalid, isFunction } from '@asynclets/core';
import { contentType, isJsonType } from './content-type.js';
import { isData, kindOf } from './kind.js';
import { mayHaveBody } from './request-object.js';

/** False for a value that `JSON.stringify` would turn into `{}` or `null`, such as a Map or NaN. */
function keepsContent(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (isFunction((value as { toJSON?: unknown } | null)?.toJSON)) return true;
  return isData(value) || /^(String|Boolean|Null)$/.test(kindOf(value));
}

export function encodeJson(name: string, value: unknown): string {
  const text = keepsContent(value) && JSON.stringify(value);
  // An invalid date, be it a Date or a library's, is written as `null` and has the value NaN.
  const isInvalidDate = text === 'null' && Number.isNaN(value?.valueOf?.());
  if (!text || isInvalidDate) invalid(name, 'json', 'a value that JSON can hold', value);
  return text;
}

/** A copy of the caller's headers, with JSON's content type unless the caller has chosen one. */
export function jsonHeaders(given: HeadersInit | undefined, base: Request | undefined): Headers {
  const headers = new Headers(given ?? base?.headers);
  const { type } = contentType(headers);
  // A Request takes a content type from its own body, which the JSON replaces.
  const isStale = !given && base && mayHaveBody(base) && !isJsonType(type);
  if (!headers.has('content-type') || isStale) headers.set('content-type', 'application/json');
  return headers;
}
