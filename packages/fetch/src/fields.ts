// Converts between objects, forms and lists of their fields.
import { invalid } from '@asynclets/core';
import { isBlob, kindOf } from './kind.js';

export type Field = [key: string, value: string | Blob];

function fieldValue(name: string, key: string, value: unknown): Field[1] {
  const kind = kindOf(value);
  if (isBlob(value)) return value;
  if (/^(String|Number|Boolean|BigInt|URL)$/.test(kind)) return `${value}`;
  // `toJSON` gives `null` for an invalid date, which is then refused.
  const date = kind === 'Date' && (value as Date).toJSON();
  return date || invalid(name, `body.${key}`, 'text, a number, a boolean, a date or a file', value);
}

/** An array repeats its key, and `null` and `undefined` are left out. */
export function objectFields(name: string, body: object): Field[] {
  return Object.entries(body).flatMap(([key, values]) =>
    [values]
      .flat()
      .filter((value) => value != null)
      .map((value): Field => [key, fieldValue(name, key, value)]),
  );
}

export function toParameters(name: string, fields: Field[]): URLSearchParams {
  const parameters = new URLSearchParams();
  for (const [key, value] of fields) {
    if (isBlob(value)) invalid(name, `body.${key}`, 'text, outside a multipart form', value);
    parameters.append(key, value);
  }
  return parameters;
}

export function toMultipart(fields: Field[]): FormData {
  const form = new FormData();
  for (const [key, value] of fields) form.append(key, value);
  return form;
}

/** A key that is repeated becomes an array. */
export function toObject(parameters: URLSearchParams): object {
  const entries = [...new Set(parameters.keys())].map((key) => {
    const values = parameters.getAll(key);
    return [key, values.length > 1 ? values : values[0]];
  });
  return Object.fromEntries(entries);
}
