import { contentType } from './content-type.js';
import type { Reply } from './reply.js';

/** A decoder that throws on invalid bytes. This throws if the platform does not know `charset`. */
export function decoderFor(charset: string): TextDecoder {
  const { encoding } = new TextDecoder(charset);
  // The Encoding standard decodes GBK as gb18030. Node uses an older table that lacks characters.
  return new TextDecoder(encoding === 'gbk' ? 'gb18030' : encoding, { fatal: true });
}

/** The text of a reply. `named` is its charset, unless the caller has given one. */
export function decode(reply: Reply, named = contentType(reply.response.headers).charset): string {
  const charset = reply.charset ?? named ?? 'utf-8';
  try {
    const decoder = decoderFor(charset);
    // Without `stream`, Node 20 and 22 read windows-1252 as Latin-1, which loses € and curly quotes.
    return decoder.decode(reply.bytes, { stream: decoder.encoding !== 'utf-8' }) + decoder.decode();
  } catch (cause) {
    throw SyntaxError(
      `${reply.label} gave a body that is not valid ${charset} (set the charset option to its own)`,
      { cause },
    );
  }
}
