import { isNodeStream } from './body-reader.js';
import { link } from './link.js';
import type { Prepared } from './prepare.js';
import { send } from './send.js';
import { withBody } from './with-body.js';

/** A body up to this size is received even if nobody reads it, which releases the signal. */
const READ_AHEAD_BYTES = 65_536;

/** Gives the response for the caller to read, and calls `onEnd` once its body has ended. */
function watchBody(response: Response, onEnd: () => void): Response {
  const { body } = response;
  if (isNodeStream(body)) {
    for (const event of ['finish', 'close', 'error']) body.once(event, onEnd);
  } else if (!body?.pipeTo) {
    onEnd();
  } else if (typeof TransformStream === 'function') {
    // A web stream has no event for its end, so it is piped through one of our own.
    const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>(
      {},
      {},
      { highWaterMark: READ_AHEAD_BYTES, size: (chunk) => chunk.byteLength },
    );
    body.pipeTo(writable).then(onEnd, onEnd);
    return withBody(response, readable);
  }
  return response;
}

/** Like `send`, but it stops listening to the caller's signal when the response's body has ended. */
export async function sendLinked(prepared: Prepared): Promise<Response> {
  const { signal } = prepared.init;
  const connection = link(signal);
  const response = await send(prepared, connection).catch((error) => {
    connection.release();
    throw error;
  });
  return signal ? watchBody(response, connection.release) : response;
}
