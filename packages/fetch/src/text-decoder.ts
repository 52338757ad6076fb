// The platform's `TextDecoder`, with its gaps filled.

/** The encoding to use for a charset's label, if this platform can decode it. */
export function encodingOf(label: string | undefined): string | undefined {
  if (/^utf-?8$/i.test(`${label}`)) return 'utf-8';
  try {
    const encoding = label && new TextDecoder(label).encoding;
    // The Encoding standard decodes GBK as gb18030. Node uses an older table that lacks characters.
    return encoding === 'gbk' ? 'gb18030' : encoding;
  } catch {
    return undefined;
  }
}

/** React Native and Jest's jsdom may have no `TextDecoder`. This is as strict, but slower. */
function decodeUtf8ByEscapes(bytes: Uint8Array): string {
  const escapes = Array.from(bytes, (byte) => `%${byte.toString(16).padStart(2, '0')}`);
  return decodeURIComponent(escapes.join('')).replace(/^\ufeff/, '');
}

/** Decodes `bytes`, and throws if they are not valid in `encoding`. */
export function decodeStrictly(bytes: Uint8Array, encoding: string): string {
  if (typeof TextDecoder !== 'function') return decodeUtf8ByEscapes(bytes);
  const decoder = new TextDecoder(encoding, { fatal: true });
  // Without `stream`, Node 20 and 22 read windows-1252 as Latin-1, which loses € and curly quotes.
  return decoder.decode(bytes, { stream: encoding !== 'utf-8' }) + decoder.decode();
}
