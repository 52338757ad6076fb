import { bodyOf } from './byte-stream.js';

/** False for whatwg-fetch's `Response`, which Expo keeps beside a `fetch` that gives streams. */
export const responseTakesStreams = (): boolean => new Response().body !== undefined;

/** True for Expo's own response. A copy that `Response` made would have no `blob`, `bytes` or `body`. */
export const cannotBeRebuilt = (response: Response): boolean =>
  !!response.body?.getReader && !responseTakesStreams();

async function readBlob(response: Response): Promise<Blob> {
  const blob = await Response.prototype.blob.call(response);
  if (blob.type) return blob;
  // Bun gives a type to the blob of a body that is in memory, but not always to that of a stream.
  return new Response(await blob.arrayBuffer(), { headers: response.headers }).blob();
}

/** Gives `copy` and its clones the properties that the constructor of `Response` cannot set. */
function disguise(copy: Response, original: Response): Response {
  for (const key of ['status', 'statusText', 'ok', 'url', 'redirected', 'type'] as const) {
    Object.defineProperty(copy, key, { value: original[key] });
  }
  // whatwg-fetch would decode the bytes as Latin-1. Its `json` and `formData` call this too.
  if (!responseTakesStreams())
    copy.text = async () => new TextDecoder().decode(await copy.arrayBuffer());
  return Object.defineProperties(copy, {
    headers: { value: original.headers },
    blob: { value: () => readBlob(copy), writable: true, configurable: true },
    clone: { value: () => disguise(Response.prototype.clone.call(copy), original) },
  });
}

/** A copy of `original` with a new body. A response with no stream is still unread, and is kept. */
export function withBody(original: Response, body: BodyInit): Response {
  if (!original.body) return original;
  const { status, headers } = original;
  // The constructor refuses a status over 599, and any body with a 204, 205 or 304. Yet a server
  // may send up to 999, and a browser gives those three an empty stream.
  const content = [204, 205, 304].includes(status) ? null : body;
  return disguise(new Response(content, { status: Math.min(status, 599), headers }), original);
}

/**
 * Like `withBody`, for a body that has been received. `bytes` cannot be used afterwards. They are only
 * its start if `isTruncated`.
 */
export function withBytes(
  original: Response,
  bytes: Uint8Array<ArrayBuffer>,
  isTruncated = false,
): Response {
  if (cannotBeRebuilt(original)) return isTruncated ? withBody(original, bytes) : original;
  // The Response of a polyfill such as node-fetch does not take a web stream.
  return withBody(original, original.body?.getReader ? bodyOf(bytes) : bytes);
}
