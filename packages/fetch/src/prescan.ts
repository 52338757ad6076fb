// The HTML standard's "prescan a byte stream to determine its encoding".
import { encodingOf } from './text-decoder.js';

type Attributes = Map<string, string>;

/** Reads the attributes of a tag from `start`. Of two with the same name, the first counts. */
function readAttributes(html: string, start: number): { attributes: Attributes; end: number } {
  const pattern = /[ /]*(?:([^ />][^ />=]*)(?: *= *(?:"([^"]*)"?|'([^']*)'?|([^ >]*)))?)?/y;
  const attributes: Attributes = new Map();
  pattern.lastIndex = start;
  for (;;) {
    const [, name, doubleQuoted, singleQuoted, unquoted = ''] = pattern.exec(html) as string[];
    if (!name) return { attributes, end: pattern.lastIndex };
    if (!attributes.has(name)) attributes.set(name, doubleQuoted ?? singleQuoted ?? unquoted);
  }
}

/** The charset that one `meta` element names. */
function labelOf(attributes: Attributes): string | undefined {
  if (attributes.has('charset')) return attributes.get('charset');
  if (attributes.get('http-equiv') !== 'content-type') return undefined;
  const match = attributes.get('content')?.match(/charset *= *(?:(["'])(.*?)\1|([^ ;]*))/);
  return match?.[2] ?? match?.[3];
}

/** The encoding of the first `meta` element in `head` that names one which can be decoded. */
export function metaEncoding(head: string): string | undefined {
  const html = head.toLowerCase().replace(/[\t\n\f\r]/g, ' ');
  // This matches a comment, the name of a tag, or other markup such as a doctype.
  const markup = /<!(?=--).*?(?:-->|$)|<(meta(?=[ /])|\/?[a-z][^ >]*)|<[!/?][^>]*/g;
  for (let match = markup.exec(html); match; match = markup.exec(html)) {
    const [, tag] = match;
    if (!tag) continue;
    // Every tag's attributes are read, so that a "<meta" inside one is not taken for an element.
    const { attributes, end } = readAttributes(html, markup.lastIndex);
    markup.lastIndex = end;
    if (tag !== 'meta' || html[end] !== '>') continue;
    // Unlike the standard, this forgives the last character of <meta charset=koi8-r/>.
    const label = labelOf(attributes)?.replace(/[/;]$/, '').trim();
    const encoding = label === 'x-user-defined' ? 'windows-1252' : encodingOf(label);
    if (encoding) return encoding;
  }
}
