import { throwIfAborted } from '@asynclets/core';
import { HttpError } from './http-error.js';
import type { Prepared } from './prepare.js';
import { receive } from './receive.js';
import { withBody } from './with-body.js';

// An error's body is received before the error is thrown, since nobody may ever read it and close
// the connection. These two limits keep an endless or a stalled one from holding the call instead.
const ERROR_BODY_BYTES = 1_048_576;
const ERROR_BODY_MS = 2000;

/** Gives the response to a request, or throws an `HttpError`. */
export async function send(
  { input, init, label }: Prepared,
  signal: RequestInit['signal'],
): Promise<Response> {
  const response = await fetch(input, { ...init, signal });
  // With `redirect: 'manual'`, a browser gives status 0 where Node gives the real one.
  const hidden = response.type === 'opaqueredirect';
  if (response.status < 300 && !hidden) return response;

  const { bytes, stoppedBy } = await receive(response, ERROR_BODY_BYTES, ERROR_BODY_MS);
  throwIfAborted(signal);
  const status = hidden ? 'a redirect' : `${response.status} ${response.statusText}`.trim();
  throw new HttpError(withBody(response, bytes), {
    message: `${label} gave ${status}`,
    truncated: !!stoppedBy,
  });
}
