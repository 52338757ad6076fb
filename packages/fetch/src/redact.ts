// Errors end up in logs, so they must not quote a password, a query or a huge URL.

const LONGEST_URL = 200;

/** A URL as errors show it: with no user name, password, query or fragment, and cut if it is long. */
export function showUrl(url: string): string {
  const shown = url.replace(/[?#].*/s, '').replace(/^(?!data:)([^/]*\/\/)?[^/]+@/, '$1');
  return shown.length > LONGEST_URL ? `${shown.slice(0, LONGEST_URL)}…` : shown;
}

/** A wrong argument as errors show it. Any string may be a URL that was put in the wrong place. */
export function showArgument(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  // The string may not be a valid URL, so any part of it could be the password.
  return value.includes('@') ? value.replace(/^(\w+:\/\/)?.*/s, '$1…') : showUrl(value);
}

/** Applies `showUrl` to each word that may be a URL, and keeps the punctuation after it. */
const redactText = (text: string): string =>
  text.replace(/[^\s"]+?(?=[,.:)]?(?:[\s"]|$))/g, (word) =>
    /[/:]/.test(word) ? showUrl(word) : word,
  );

/** How Node, Deno, Bun and node-fetch refuse a header's value. They quote it, even a password. */
const BAD_HEADER = /(invalid|legal HTTP) header value|^Header '.*' has invalid value/i;

function overwrite(error: Error, key: string, value: string): void {
  // Assignment would fail for a `DOMException`, whose message has only a getter.
  if (value !== Reflect.get(error, key)) {
    Reflect.defineProperty(error, key, { value, writable: true, configurable: true });
  }
}

/**
 * Removes secrets from a platform's error: from its message, stack and other string properties, and
 * from the errors inside it. It edits the error in place, so that its class and `code` survive.
 */
export function redactError(value: unknown, seen = new Set<unknown>()): void {
  const error = value as Error & { errors?: unknown };
  if (typeof error?.message !== 'string' || seen.has(error)) return;
  seen.add(error);
  const { message, stack } = error;
  const quotesHeader = error.name === 'TypeError' && BAD_HEADER.test(message);
  const redacted = quotesHeader ? 'The request has an invalid header value' : redactText(message);
  overwrite(error, 'message', redacted);
  // The rest of the stack is left alone, because its URLs are those of the program's own files.
  if (stack && redacted !== message) overwrite(error, 'stack', stack.split(message).join(redacted));
  for (const [key, property] of Object.entries(error)) {
    if (typeof property !== 'string') redactError(property, seen);
    else if (key !== 'stack') overwrite(error, key, redactText(property));
  }
  if (typeof error.cause === 'string') overwrite(error, 'cause', redactText(error.cause));
  for (const inner of [error.cause, error.errors].flat()) redactError(inner, seen);
}
