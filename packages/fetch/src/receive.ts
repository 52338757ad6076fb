import { ignore, startTimer, throwIfAborted } from '@asynclets/core';
import { openBody } from './body-reader.js';
import type { Connection } from './link.js';
import { redactError } from './redact.js';

/** As much of a body as was received. */
export interface Received {
  chunks: Uint8Array[];
  /** The number of bytes to keep. The last chunk may go beyond it. */
  size: number;
  /** Why the body is incomplete, if it is. */
  stoppedBy?: 'size' | 'time' | 'failure';
  failure?: unknown;
}

/** Copies the chunks into one array. Do not call it for a body that will be refused. */
export function join({ chunks, size }: Received): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk.subarray(0, size - offset), offset);
    offset += chunk.length;
  }
  return bytes;
}

/**
 * Reads a body until it ends, fails or passes a limit. If it stops early, it closes the connection.
 * It counts the bytes itself, as `Content-Length` may be absent or give the compressed size.
 */
export async function receive(
  response: Response,
  connection: Connection,
  maxBytes: number,
  maxTime?: number,
): Promise<Received> {
  const reader = openBody(response, connection.signal);
  const received: Received = { chunks: [], size: 0 };
  const stop = (reason: NonNullable<Received['stoppedBy']>): void => {
    received.stoppedBy ??= reason;
    reader.cancel();
  };
  const cancelTimer = maxTime ? startTimer(maxTime, () => stop('time')) : ignore;
  try {
    while (!received.stoppedBy) {
      const chunk = await reader.read();
      if (chunk === undefined) break;
      received.chunks.push(chunk);
      received.size += chunk.length;
      if (received.size > maxBytes) stop('size');
    }
  } catch (failure) {
    received.failure = failure;
    stop('failure');
  }
  cancelTimer();
  if (received.stoppedBy || !connection.wantsResult) throwIfAborted(connection.signal);
  if (received.stoppedBy) connection.close?.();
  redactError(received.failure);
  return { ...received, size: Math.min(received.size, maxBytes) };
}
