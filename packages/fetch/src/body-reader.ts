// One way to read the kinds of body that implementations of `fetch` give.
import { ignore, isFunction, throwIfAborted } from '@asynclets/core';
import { cannotBeRebuilt } from './with-body.js';

export interface BodyReader {
  /** Gives the next chunk, or `undefined` at the end. */
  read(): Promise<Uint8Array | undefined>;
  cancel(): void;
}

/** The body that node-fetch gives, or one that a caller sends. */
export interface NodeStream extends AsyncIterable<Uint8Array> {
  readableDidRead?: boolean;
  once(event: string, listener: () => void): unknown;
  destroy(): void;
}

export const isNodeStream = (body: unknown): body is NodeStream =>
  isFunction((body as NodeStream | undefined)?.destroy);

function readWebStream(body: ReadableStream<Uint8Array>): BodyReader {
  const reader = body.getReader();
  return {
    read: async () => (await reader.read()).value,
    cancel: () => reader.cancel().catch(ignore),
  };
}

/** Reads a clone, and leaves `response` unread. The connection closes only if both are cancelled. */
function readClone(response: Response): BodyReader {
  const reader = readWebStream(response.clone().body as ReadableStream<Uint8Array>);
  return {
    read: reader.read,
    cancel() {
      reader.cancel();
      response.body?.cancel().catch(ignore);
    },
  };
}

function readNodeStream(body: NodeStream, signal: RequestInit['signal']): BodyReader {
  // node-fetch reports an abort as one event. A reader that starts after it would wait for ever.
  throwIfAborted(signal);
  const chunks = body[Symbol.asyncIterator]();
  return { read: async () => (await chunks.next()).value, cancel: () => body.destroy() };
}

/** Reads a body that is in memory already, as in React Native, and leaves `response` unread. */
function readAtOnce(response: Response): BodyReader {
  let ended = response.body === null;
  return {
    async read() {
      if (ended) return undefined;
      ended = true;
      return new Uint8Array(await response.clone().arrayBuffer());
    },
    cancel: ignore,
  };
}

export function openBody(response: Response, signal: RequestInit['signal']): BodyReader {
  const { body } = response;
  if (cannotBeRebuilt(response)) return readClone(response);
  if (body?.getReader) return readWebStream(body);
  return isNodeStream(body) ? readNodeStream(body, signal) : readAtOnce(response);
}
