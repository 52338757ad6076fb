import { decode } from './decode.js';
import { type Reply, refuse } from './reply.js';

export function parseText(reply: Reply): string {
  return reply.response.type === 'opaque' ? refuse(reply, 'text', '') : decode(reply);
}

export function parseJson(reply: Reply): unknown {
  // JSON is UTF-8 by its standard, and servers often add a wrong default charset to the header.
  const text = decode(reply, 'utf-8').trim();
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
