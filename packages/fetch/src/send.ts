import { throwIfAborted } from '@asynclets/core';
import { HttpError } from './http-error.js';
import type { Connection } from './link.js';
import type { Prepared } from './prepare.js';
import { join, receive } from './receive.js';
import { redactError } from './redact.js';
import { failUpload, startUpload, type Upload } from './upload.js';
import { withBytes } from './with-body.js';

// An error's body is received before the error is thrown, because an unread body keeps its
// connection open. These limits stop an endless or a stalled body from delaying the error.
const ERROR_BODY_BYTES = 1_048_576;
const ERROR_BODY_MS = 2000;

async function callFetch({ input, init, copy }: Upload, { signal }: Connection): Promise<Response> {
  try {
    return await fetch(input, { ...init, ...(copy && { body: await copy }), signal });
  } catch (error) {
    // After an abort, a polyfill of `fetch` rejects with its own error instead of the reason.
    throwIfAborted(signal);
    redactError(error);
    throw error;
  }
}

async function checkStatus(
  label: string,
  response: Response,
  connection: Connection,
): Promise<Response> {
  // With `redirect: 'manual'`, a browser gives status 0 where Node gives the real one.
  const hidden = response.type === 'opaqueredirect';
  if (response.status < 300 && !hidden) return response;

  const status = hidden ? 'a redirect' : `${response.status} ${response.statusText}`.trim();
  const message = `${label} gave ${status}`;
  // A response with no stream is complete already, and holds no connection.
  if (!response.body) throw new HttpError(response, { message });
  const received = await receive(response, connection, ERROR_BODY_BYTES, ERROR_BODY_MS);
  const truncated = !!received.stoppedBy;
  throw new HttpError(withBytes(response, join(received), truncated), { message, truncated });
}

/** Gives the response to a request, or throws an `HttpError`. */
export async function send(prepared: Prepared, connection: Connection): Promise<Response> {
  throwIfAborted(connection.signal);
  const upload = startUpload(prepared);
  try {
    return await checkStatus(prepared.label, await callFetch(upload, connection), connection);
  } catch (error) {
    failUpload(upload, error);
    throw error;
  }
}
