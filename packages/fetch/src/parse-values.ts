import { decode } from './decode.js';
import { type Reply, refuse } from './reply.js';
import { decodeStrictly } from './text-decoder.js';

export function parseText(reply: Reply): string {
  return reply.response.type === 'opaque' ? refuse(reply, 'text', '') : decode(reply);
}

export function parseJson(reply: Reply): unknown {
  // JSON is UTF-8 by its standard, and servers often add a wrong default charset to the header.
  if (reply.charset === undefined) {
    try {
      return JSON.parse(decodeStrictly(reply.bytes, 'utf-8').trim());
    } catch {
      // The body is either in another encoding or not JSON. The code below tells which.
    }
  }
  const text = decode(reply).trim();
  try {
    return JSON.parse(text);
  } catch (error) {
    return refuse(reply, 'JSON', text, text && error);
  }
}

export function parseBoolean(reply: Reply): boolean {
  const text = decode(reply).trim();
  if (!/^(true|false)$/i.test(text)) refuse(reply, 'true or false', text);
  return text.toLowerCase() === 'true';
}
