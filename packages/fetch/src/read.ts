import { checkLimit, invalid, throwIfAborted } from '@asynclets/core';
import { encodingOf } from './charset.js';
import { link } from './link.js';
import { prepare } from './prepare.js';
import { receive } from './receive.js';
import type { Parse } from './reply.js';
import { send } from './send.js';
import type { FetchInput, FetchReadInit } from './types.js';

const DEFAULT_MAX_BYTES = 134_217_728;

/** Makes a request, receives its whole body and parses it. */
export async function read<T>(
  name: string,
  url: FetchInput,
  init: FetchReadInit | null | undefined,
  parse: Parse<T>,
  taskSignal?: AbortSignal,
): Promise<T> {
  const prepared = prepare(name, url, init);
  const { label } = prepared;
  const { maxBytes = DEFAULT_MAX_BYTES, charset } = init ?? {};
  checkLimit(name, 'maxBytes', maxBytes);
  if (charset !== undefined && !encodingOf(charset)) {
    invalid(name, 'charset', 'a charset that TextDecoder knows', charset, 'string');
  }

  const { signal, release } = link(prepared.init.signal, taskSignal);
  try {
    const response = await send(prepared, signal);
    const { bytes, stoppedBy, failure } = await receive(response, maxBytes);
    throwIfAborted(signal);
    if (stoppedBy === 'size') throw RangeError(`${label} gave more than maxBytes, ${maxBytes}`);
    if (stoppedBy) throw TypeError(`${label} gave a body that broke off`, { cause: failure });
    return parse({ response, bytes, label, charset });
  } finally {
    release();
  }
}
