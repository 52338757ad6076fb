import { byteOrderMark, declaredEncoding, headOf, unmarkedUtf16 } from './charset.js';
import { contentType } from './content-type.js';
import type { Reply } from './reply.js';
import { decodeStrictly, encodingOf } from './text-decoder.js';

/**
 * The text of a reply. If its media type is XML or HTML, the body may declare its own encoding.
 * `type` takes the place of the media type in the header.
 */
export function decode(reply: Reply, type?: string): string {
  const header = contentType(reply.response.headers);
  const { bytes } = reply;
  const head = headOf(bytes);
  const label = reply.charset ?? header.charset;
  // As in a browser, an unknown label is ignored. The label "utf-16" allows either byte order.
  const named = (/^utf-16$/i.test(`${label}`) && unmarkedUtf16(head)) || encodingOf(label);
  const known =
    byteOrderMark(head) ||
    named ||
    unmarkedUtf16(head) ||
    declaredEncoding(head, type ?? header.type);
  const encoding = known ?? 'utf-8';
  const undecodable = (problem: string, options?: ErrorOptions): Error => {
    const unknown = label && !named ? `, and names the unknown charset "${label}"` : '';
    return SyntaxError(`${reply.label} gave a body that ${problem}${unknown}`, options);
  };

  if (!encodingOf(encoding)) throw undecodable(`is in ${encoding}, which is not supported`);
  if (!known && bytes.includes(0)) {
    throw undecodable('has zero bytes (if it is text, set the charset option)');
  }
  try {
    return decodeStrictly(bytes, encoding);
  } catch (cause) {
    throw undecodable(`is not valid ${encoding} (set the charset option to its own)`, { cause });
  }
}
