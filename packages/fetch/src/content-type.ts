/** The parts of a Content-Type header that decide how a body is encoded. */
export interface ContentType {
  /** The type and subtype in lower case, such as `text/html`. It is empty if there is no header. */
  type: string;
  charset?: string | undefined;
}

/** One value of a header that was sent several times. A comma inside quotes does not end it. */
const VALUE = /(?:"(?:\\.|[^"\\])*"?|[^",])+/g;
const PARAMETER = /;\s*([^\s;=]+)\s*=\s*("(?:\\.|[^"\\])*"?|[^;]*)/g;
const VALID_TYPE = /^[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+$/;

export const isJsonType = (type: string): boolean => /[/+]json$/.test(type);

function parseValue(value: string): ContentType {
  const type = value.replace(/;.*/, '').trim().toLowerCase();
  for (const [, key, text] of value.matchAll(PARAMETER)) {
    if (text && key?.toLowerCase() === 'charset') {
      return { type, charset: text.replace(/["'\\]/g, '').trim() };
    }
  }
  return { type };
}

/**
 * Reads Content-Type as the Fetch standard's "extract a MIME type" does. The last valid value
 * counts. If it names no charset, it takes that of the first in its run of values of the same type.
 */
export function contentType(headers: Headers): ContentType {
  const values = (headers.get('content-type')?.match(VALUE) ?? []).map(parseValue);
  let firstOfType: ContentType | undefined;
  let result: ContentType | undefined;
  for (const value of values) {
    if (!VALID_TYPE.test(value.type) || value.type === '*/*') continue;
    if (value.type !== firstOfType?.type) firstOfType = value;
    result = { type: value.type, charset: value.charset ?? firstOfType.charset };
  }
  // If no value is valid, as in "text; charset=koi8-r", the charset is still the best evidence.
  return result ?? values[0] ?? { type: '' };
}
