// Encodes an object or a form as a request's query or body.
import { invalid } from '@asynclets/core';
import { contentType, isJsonType } from './content-type.js';
import {
  type Field,
  formFields,
  objectFields,
  toMultipart,
  toObject,
  toParameters,
} from './fields.js';
import { isBlob, isData, isForm, kindOf } from './kind.js';

const URL_ENCODED = 'application/x-www-form-urlencoded';

/** Whether `body` is an object or a form. Throws for one that `fetch` would send as "[object Map]". */
export function needsEncoding(name: string, body: unknown): body is object {
  if (body == null || isBlob(body) || ArrayBuffer.isView(body)) return false;
  if (/^(String|ArrayBuffer|ReadableStream)$/.test(kindOf(body))) return false;
  if (Symbol.asyncIterator in Object(body)) return false;
  if (isData(body) || isForm(body)) return true;
  return invalid(name, 'body', 'text, bytes, a stream, a form or an object', body);
}

function fieldsOf(name: string, body: object): Field[] {
  if (Array.isArray(body)) invalid(name, 'body', 'an object or a form, unless it is JSON', body);
  if (kindOf(body) === 'HTMLFormElement') return [...new FormData(body as HTMLFormElement)];
  return isForm(body) ? formFields(body as FormData) : objectFields(name, body);
}

export const encodeQuery = (name: string, body: object): URLSearchParams =>
  toParameters(name, fieldsOf(name, body));

/** Encodes `body` for the content type in `headers`. For a form, it may set or remove that header. */
export function encodeBody(name: string, body: object, headers: Headers): BodyInit {
  const { type } = contentType(headers);
  if (isJsonType(type)) {
    return JSON.stringify(isForm(body) ? toObject(encodeQuery(name, body)) : body);
  }
  // A URL-encoded form is given as text, because React Native sends URLSearchParams as no body.
  if (type === URL_ENCODED) return `${encodeQuery(name, body)}`;
  if (type && type !== 'multipart/form-data') {
    invalid(name, 'the content type of an object or a form', 'JSON or form data', type);
  }
  const fields = fieldsOf(name, body);
  // Multipart rewrites the line ends in text, so it is used only when asked for or needed.
  if (!type && kindOf(body) !== 'FormData' && !fields.some(([, value]) => isBlob(value))) {
    headers.set('content-type', `${URL_ENCODED};charset=UTF-8`);
    return `${toParameters(name, fields)}`;
  }
  // `fetch` writes this header itself, with the boundary.
  headers.delete('content-type');
  return toMultipart(name, fields);
}
