// Some bodies can be read only once. Sent again, as by a retry, they would be empty or cut short.
import { ignore, isFunction } from '@asynclets/core';
import { isNodeStream } from './body-reader.js';
import { kindOf } from './kind.js';
import type { Prepared } from './prepare.js';
import { isRequest } from './request-object.js';

/** One sending of a request's body. */
export interface Upload extends Pick<Prepared, 'input' | 'init'> {
  /** The object that this sending uses up, if there is one. */
  source?: object;
  /** The body to send in place of that of `input`. */
  copy?: Promise<Blob>;
  /** Takes `source` back if nothing has been read from it, and says whether it did. */
  withdraw?(): boolean;
}

/** Each body that is used up, and the failure of the request that used it, if that has failed. */
const spentBodies = new WeakMap<object, { cause?: unknown }>();

/**
 * Keeps the newest copy alive for as long as its original. In some versions of Node, such as 22.19.0,
 * collecting it cancels the body of the original. Older copies no longer share that stream.
 */
const newestCopies = new WeakMap<Request, Request>();

function copyOf(request: Request): Request {
  const copy = request.clone();
  newestCopies.set(request, copy);
  return copy;
}

/** Whether `request` was made from a stream. Its copy would keep the whole upload in memory. */
function hasStreamBody(request: Request): boolean {
  const probe = copyOf(request);
  try {
    // No property tells, but the Fetch standard refuses a stream in this mode. It also refuses some
    // values of `cache`, while workerd may refuse that option altogether.
    new Request(probe, { method: 'POST', mode: 'no-cors', cache: request.cache && 'no-store' });
    return false;
  } catch {
    probe.body?.cancel().catch(ignore);
    return true;
  }
}

/** True for a Request of Node's own `fetch`. A polyfill's has no web stream. */
const isOfUndici = ({ body }: Request): boolean =>
  !!body?.getReader &&
  !!(globalThis as { process?: { versions?: { undici?: string } } }).process?.versions?.undici;

function uploadRequest(request: Request, { init, mayBeRetried }: Prepared): Upload {
  const needsCopy = mayBeRetried && !request.bodyUsed && !hasStreamBody(request);
  if (!needsCopy) return { input: request, init, source: request };
  // On Node 20, a clone would go round the Request's proxy. So there only the body is copied.
  if (isOfUndici(request)) return { input: request, init, copy: copyOf(request).blob() };
  return { input: copyOf(request), init };
}

/** The iterator is what gets used up, so an iterable that makes a new one can be sent again. */
function uploadIterable(body: AsyncIterable<unknown>, { input, init }: Prepared): Upload {
  const iterator = body[Symbol.asyncIterator]();
  let isRead = false;
  let isWithdrawn = false;
  async function* chunks(): AsyncGenerator<unknown> {
    // A request that has failed must not take chunks from the one that follows it.
    if (isWithdrawn) throw TypeError('The request has ended');
    isRead = true;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return {
    input,
    init: { ...init, body: chunks() as unknown as BodyInit },
    source: iterator,
    withdraw() {
      isWithdrawn = !isRead;
      return isWithdrawn;
    },
  };
}

function uploadOf(prepared: Prepared): Upload {
  const { input, init } = prepared;
  const body: unknown = init.body;
  if (body == null && isRequest(input) && input.body !== null) {
    return uploadRequest(input, prepared);
  }
  if (kindOf(body) === 'ReadableStream') return { input, init, source: body as object };
  if (isNodeStream(body)) {
    return { input, init, source: body, withdraw: () => body.readableDidRead === false };
  }
  const iterable = body as AsyncIterable<unknown> | undefined;
  if (isFunction(iterable?.[Symbol.asyncIterator])) return uploadIterable(iterable, prepared);
  return { input, init };
}

/** Gives the arguments for `fetch`, or throws if an earlier request has used up the body. */
export function startUpload(prepared: Prepared): Upload {
  const upload = uploadOf(prepared);
  const { source } = upload;
  if (!source) return upload;
  const earlier = spentBodies.get(source);
  // A Request knows whether it is used up. With some polyfills, sending it does not use it up.
  if (isRequest(source) ? source.bodyUsed : earlier) {
    const example = isRequest(source) ? ', as with request.clone()' : '';
    throw TypeError(
      `${prepared.label} cannot send a body that was already read; make a new one for each attempt${example}`,
      earlier,
    );
  }
  spentBodies.set(source, {});
  return upload;
}

/** Keeps `error` as the cause for refusing the same body later, unless the body is still whole. */
export function failUpload({ source, withdraw }: Upload, error: unknown): void {
  if (!source) return;
  if (withdraw?.()) spentBodies.delete(source);
  else spentBodies.set(source, { cause: error });
}
