import { invalid } from '@asynclets/core';
import { kindOf } from './kind.js';
import { showArgument } from './redact.js';
import { isRequest } from './request-object.js';
import type { FetchInput } from './types.js';

/** Gives the absolute URL of `input`. */
export function checkUrl(name: string, input: FetchInput): string {
  if (isRequest(input)) return input.url;
  if (typeof input !== 'string' && kindOf(input) !== 'URL') {
    invalid(name, 'url', 'a string, a URL or a Request', input);
  }
  try {
    return new Request(input).url;
  } catch {
    // The platform's error is dropped, because it quotes the whole URL.
    if (!`${input}`.includes('@')) invalid(name, 'url', 'a valid URL', showArgument(`${input}`));
    throw TypeError(
      `${name}: url must be a valid URL with no user name or password; send those in an Authorization header`,
    );
  }
}

/** Appends to the query as text, because `searchParams` would encode the existing part again. */
export function withQuery(url: string, fields: URLSearchParams): string {
  // Every server reads %20 as a space, but only some do the same for +.
  const query = `${fields}`.replaceAll('+', '%20');
  if (!query) return url;
  return url.replace(/^[^#]*/, (start) => {
    const mark = start.indexOf('?');
    if (mark < 0) return `${start}?${query}`;
    return mark === start.length - 1 || start.endsWith('&') ? start + query : `${start}&${query}`;
  });
}
