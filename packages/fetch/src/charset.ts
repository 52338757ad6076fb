// Finds a body's encoding from its first bytes.
import { metaEncoding } from './prescan.js';
import { encodingOf } from './text-decoder.js';

/** The start of a body, with one character for each byte. HTML must name its charset within it. */
export const headOf = (bytes: Uint8Array): string =>
  String.fromCharCode(...bytes.subarray(0, 1024));

export function byteOrderMark(head: string): string | undefined {
  if (head.startsWith('\xef\xbb\xbf')) return 'utf-8';
  // UTF-32 is tested first, because its little-endian mark starts with that of UTF-16.
  if (head.startsWith('\xff\xfe\0\0') || head.startsWith('\0\0\xfe\xff')) return 'utf-32';
  if (head.startsWith('\xff\xfe')) return 'utf-16le';
  if (head.startsWith('\xfe\xff')) return 'utf-16be';
}

/** UTF-16 that starts with Latin characters shows its byte order by where the zeros are. */
export function unmarkedUtf16(head: string): string | undefined {
  if (/^[^\0]\0([^\0]\0|$)/.test(head)) return 'utf-16le';
  if (/^\0[^\0](\0[^\0]|$)/.test(head)) return 'utf-16be';
}

/** The encoding that an XML declaration names or, for HTML, a `meta` element. */
export function declaredEncoding(head: string, type: string): string | undefined {
  const isHtml = type === 'text/html';
  if (!isHtml && !/[/+]xml$/.test(type)) return undefined;
  const encoding =
    (isHtml && metaEncoding(head)) ||
    encodingOf(head.match(/^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)/)?.[1]);
  // The declaration was readable as ASCII, so the body cannot be UTF-16 even if it says so.
  return encoding?.startsWith('utf-16') ? 'utf-8' : encoding;
}
