/** The parts of a Content-Type header that decide how a body is encoded. */
export interface ContentType {
  /** The type and subtype in lower case, such as `text/html`. It is empty if there is no header. */
  type: string;
  charset?: string | undefined;
}

const PARAMETER = /;\s*([^\s;=]+)\s*=\s*("(?:\\.|[^"\\])*"?|[^;,]*)/g;

export const isJsonType = (type: string): boolean => /[/+]json$/.test(type);

export function contentType(headers: Headers): ContentType {
  const value = headers.get('content-type') ?? '';
  const type = value.replace(/;.*/, '').trim().toLowerCase();
  for (const [, key, text] of value.matchAll(PARAMETER)) {
    const charset = text?.replace(/["'\\]/g, '').trim();
    if (charset && key?.toLowerCase() === 'charset') return { type, charset };
  }
  return { type };
}
