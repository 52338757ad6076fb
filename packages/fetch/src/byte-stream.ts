// A byte stream must not close while bytes are queued in it. If it did, a BYOB read whose `min` is
// more than those bytes would fail, where a body from `fetch` gives them.

/** Ends a byte stream whose queue is empty. */
export function closeBytes(output: ReadableByteStreamController): void {
  output.close();
  // Closing does not answer a BYOB read that is already waiting.
  output.byobRequest?.respond(0);
}

/** A body that takes over `bytes`. It is a byte stream if the runtime can make one. */
export function bodyOf(bytes: Uint8Array<ArrayBuffer>): BodyInit {
  // A byte stream refuses an empty chunk.
  const chunks = bytes.length > 0 ? [bytes] : [];
  try {
    return new ReadableStream({
      type: 'bytes',
      // This is called only when the queue is empty.
      pull(output) {
        const chunk = chunks.pop();
        if (chunk) output.enqueue(chunk);
        else closeBytes(output);
      },
    });
  } catch {
    return bytes;
  }
}
