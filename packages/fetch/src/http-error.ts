import { RETRY_AFTER } from '@asynclets/core';
import { parseRetryAfter } from './retry-after.js';

/**
 * The error for a reply whose status is 300 or more. Its body has already been received, so you can
 * read it at any time, and need not read it at all.
 *
 * @example
 * const error = new HttpError(new Response('Try later', { status: 503 }));
 * console.log(error.status, await error.response.text()); // => 503 Try later
 */
export class HttpError extends Error {
  /** Always `'HttpError'`. */
  override readonly name = 'HttpError';
  /** The reply's status. It is 0 for a redirect that a browser hides. */
  readonly status: number;
  /** Whether `response` has only the start of a body that was too long, too slow or cut off. */
  readonly truncated: boolean;
  /**
   * The wait that the Retry-After header asks for, in milliseconds from when this error was made.
   * It is 0 for a time in the past, and `undefined` if the header is absent or invalid.
   */
  readonly retryAfter: number | undefined;
  /** The reply, with its headers and its body. */
  declare readonly response: Response;

  constructor(response: Response, options?: { message?: string; truncated?: boolean }) {
    super(options?.message ?? `status ${response.status}`);
    this.status = response.status;
    this.truncated = options?.truncated ?? false;
    this.retryAfter = parseRetryAfter(response.headers?.get('retry-after'));
    // `retry` reads this, because another library's `retryAfter` may be in seconds.
    Object.defineProperty(this, RETRY_AFTER, { value: this.retryAfter });
    // This is not enumerable, so that logging the error does not print the query and the cookies.
    Object.defineProperty(this, 'response', { value: response });
  }
}
