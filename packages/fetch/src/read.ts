import { checkLimit, invalid, type TaskContext } from '@asynclets/core';
import { checkInit } from './check-init.js';
import { decoderFor } from './decode.js';
import { link } from './link.js';
import { prepare } from './prepare.js';
import { join, receive } from './receive.js';
import type { Parse } from './reply.js';
import { send } from './send.js';
import type { FetchInput, FetchReadInit } from './types.js';

const DEFAULT_MAX_BYTES = 134_217_728;

/** Checks `init`, and then does what `download` does. */
export async function read<T>(
  name: string,
  url: FetchInput,
  init: FetchReadInit | null | undefined,
  parse: Parse<T>,
): Promise<T> {
  checkInit(name, init);
  return download(name, url, init, parse);
}

/** Makes a request, receives its whole body and parses it. One of many requests has a `task`. */
export async function download<T>(
  name: string,
  url: FetchInput,
  init: FetchReadInit | null | undefined,
  parse: Parse<T>,
  task?: TaskContext,
): Promise<T> {
  const prepared = prepare(name, url, init, !!task);
  const { label } = prepared;
  const { maxBytes = DEFAULT_MAX_BYTES, charset } = init ?? {};
  checkLimit(name, 'maxBytes', maxBytes);
  try {
    if (charset !== undefined) decoderFor(charset);
  } catch {
    invalid(name, 'charset', 'a charset that TextDecoder knows', charset, 'string');
  }

  const connection = link(prepared, task?.signal);
  try {
    const response = await send(prepared, connection);
    const received = await receive(response, connection, maxBytes);
    const { stoppedBy, failure } = received;
    if (stoppedBy === 'size') throw RangeError(`${label} gave more than maxBytes, ${maxBytes}`);
    if (stoppedBy) throw TypeError(`${label} gave a body that broke off`, { cause: failure });
    const bytes = join(received);
    // The chunks are a second copy of the body, which can be collected while it is parsed.
    received.chunks.length = 0;
    return parse({ response, bytes, label, charset });
  } finally {
    connection.release();
  }
}
