import { checkInit } from './check-init.js';
import { prepare } from './prepare.js';
import { send } from './send.js';
import { sendLinked } from './send-linked.js';
import type { FetchInit, FetchInput } from './types.js';
import { responseTakesStreams } from './with-body.js';

const inNode = (): boolean =>
  !!(globalThis as { process?: { versions?: { node?: string } } }).process?.versions?.node;

/**
 * Like `fetch`, but a status of 300 or more is an `HttpError`, and `body` may be an object. The
 * response's body is a live stream: read it or cancel it.
 *
 * @example
 * const response = await request('data:text/plain,hello');
 * console.log(response.status, await response.text()); // => 200 hello
 */
export async function request(url: FetchInput, init?: FetchInit | null): Promise<Response> {
  checkInit('request', init);
  const prepared = prepare('request', url, init);
  // Only Node's `fetch` leaves a listener on its signal. Elsewhere it would do harm to
  // watch the body, which pipes it: in Chromium `text()` then loses the reason for an abort. With
  // whatwg-fetch's `Response`, as in a test of an Expo app, the body cannot be piped at all.
  const canWatchBody = inNode() && responseTakesStreams();
  if (canWatchBody || prepared.timeout < Infinity) return sendLinked(prepared, canWatchBody);
  return send(prepared, { signal: prepared.init.signal });
}
