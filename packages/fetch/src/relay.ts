// A web stream has no event for its end, so a body is relayed through a stream of our own.
import { closeBytes } from './byte-stream.js';

type Body = ReadableStream<Uint8Array<ArrayBuffer>>;

/** A body up to this size is received even if nobody reads it, so that its end is seen. */
const READ_AHEAD_BYTES = 65_536;

function relayChunks(body: Body, onEnd: () => void): Body {
  const { readable, writable } = new TransformStream(
    {},
    {},
    // The extra byte leaves room for the read that finds the end.
    { highWaterMark: READ_AHEAD_BYTES + 1, size: (chunk) => chunk.byteLength },
  );
  body.pipeTo(writable).then(onEnd, onEnd);
  return readable;
}

/** Throws unless `body` is a byte stream and the runtime can make another. */
function relayBytes(body: Body, onEnd: () => void): Body {
  // Enqueuing a chunk detaches its buffer. Only a byte stream's chunks are sure not to be shared.
  body.getReader({ mode: 'byob' }).releaseLock();
  let output: ReadableByteStreamController;
  const relayed = new ReadableStream({
    type: 'bytes',
    start(controller) {
      output = controller;
    },
    // This is called only when the queue is empty, because the reading ahead is left to `relayChunks`.
    async pull() {
      const { value } = await reader.read();
      if (value) output.enqueue(value);
      else closeBytes(output);
    },
    cancel: (reason) => reader.cancel(reason),
  });
  const reader = relayChunks(body, onEnd).getReader();
  // A failure, such as an abort, must get through even when nothing is being pulled.
  reader.closed.catch((error) => output.error(error));
  return relayed;
}

/**
 * Gives a stream of the same kind and content as `body`, and calls `onEnd` once `body` has ended,
 * failed or been cancelled. If the runtime cannot make a stream, it leaves `body` alone.
 */
export function relay(body: Body, onEnd: () => void): Body | undefined {
  try {
    return relayBytes(body, onEnd);
  } catch {
    return typeof TransformStream === 'function' ? relayChunks(body, onEnd) : undefined;
  }
}
