import { isNodeStream } from './body-reader.js';
import { link } from './link.js';
import type { Prepared } from './prepare.js';
import { relay } from './relay.js';
import { send } from './send.js';
import { withBody } from './with-body.js';

/** Gives the response for the caller to read, and calls `onEnd` once its body has ended. */
function watchBody(response: Response, onEnd: () => void): Response {
  const { body } = response;
  if (isNodeStream(body)) {
    for (const event of ['finish', 'close', 'error']) body.once(event, onEnd);
  } else if (!body?.pipeTo) {
    onEnd();
  } else {
    const relayed = relay(body, onEnd);
    if (relayed) return withBody(response, relayed);
  }
  return response;
}

/** Like `send`, but it clears its timer and stops listening to the caller's signal when the body has ended. */
export async function sendLinked(prepared: Prepared, canWatchBody: boolean): Promise<Response> {
  const connection = link(prepared);
  const response = await send(prepared, connection).catch((error) => {
    connection.release();
    throw error;
  });
  const mustRelease = prepared.init.signal || prepared.timeout < Infinity;
  // Where the body cannot be watched, the link ends at its deadline. That does nothing to a body that has been read.
  return mustRelease && canWatchBody ? watchBody(response, connection.release) : response;
}
