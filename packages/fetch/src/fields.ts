// Converts between objects, forms and lists of their fields.
import { invalid } from '@asynclets/core';
import { isBlob, kindOf } from './kind.js';

export type Field = [key: string, value: string | Blob];

const isFile = (value: Field[1]): value is Blob => typeof value === 'object';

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

/** React Native's FormData. A part that has no `string` is a file, which it names by a `uri`. */
interface PartList {
  getParts(): { fieldName: string; string?: string }[];
}

export function formFields(form: FormData | PartList): Field[] {
  if (Symbol.iterator in form) return [...form];
  return form.getParts().map((part) => [part.fieldName, part.string ?? part] as Field);
}

export function toParameters(name: string, fields: Field[]): URLSearchParams {
  const parameters = new URLSearchParams();
  for (const [key, value] of fields) {
    if (isFile(value)) invalid(name, `body.${key}`, 'text, outside a multipart form', value);
    parameters.append(key, value);
  }
  return parameters;
}

export function toMultipart(name: string, fields: Field[]): FormData {
  const form = new FormData();
  for (const [key, value] of fields) {
    // React Native's FormData would take its own Blob, which has no tag, and then fail to send it.
    // Expo does send it, and shows itself by making FormData iterable.
    if (isBlob(value) && !(Symbol.toStringTag in value) && !(Symbol.iterator in form)) {
      invalid(name, `body.${key}`, 'a { uri } in a FormData, in React Native', value);
    }
    form.append(key, value);
  }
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
