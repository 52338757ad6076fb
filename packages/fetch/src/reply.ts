/** A successful reply whose whole body has arrived. */
export interface Reply {
  response: Response;
  bytes: Uint8Array<ArrayBuffer>;
  /** The start of its error messages: the function, the method and the URL. */
  label: string;
  /** The caller's `charset` option. */
  charset: string | undefined;
}

/** Makes a reply into a value, or throws. */
export type Parse<T> = (reply: Reply) => T;

export const isHtmlPage = (text: string): boolean => /^\s*<(!doctype\s+)?html[\s>]/i.test(text);

function describe({ response }: Reply, text: string): string {
  if (response.type === 'opaque') return 'a body that no-cors mode hides';
  if (!text) return `an empty body with status ${response.status}`;
  const start = JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
  return isHtmlPage(text) ? `an HTML page, ${start}` : start;
}

/** Throws the error for a body, `text`, that is not what was asked for. */
export function refuse(reply: Reply, expected: string, text: string, reason?: unknown): never {
  const message = `${reply.label} must give ${expected}, got ${describe(reply, text)}`;
  if (!reason) throw SyntaxError(message);
  const isError = typeof reason !== 'string';
  // A parser's message may quote several lines of the body. Ours stays on one line.
  const detail = `${isError ? (reason as Error).message : reason}`.replace(/\s+/g, ' ').trim();
  throw SyntaxError(`${message}: ${detail}`, isError ? { cause: reason } : {});
}
