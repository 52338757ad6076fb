import { abort, type MaybeSignal, namedError, obey, startTimer } from '@asynclets/core';
import type { Prepared } from './prepare.js';

/** The means to end one request. */
export interface Connection {
  /** The signal that `fetch` is given. */
  signal: RequestInit['signal'];
  /** The signal has aborted, but its owner, such as a saga, still wants a reply that is whole. */
  wantsResult?: boolean;
  /** Aborts the request. With node-fetch, cancelling the body does not close the socket. */
  close?(): void;
}

/** A connection whose signal follows other signals and a deadline until it is released. */
export interface Link extends Connection {
  release(): void;
}

/** `fetch` gets a signal of our own, because in Node it never removes its listener from one. */
export function link({ init, label, timeout }: Prepared, taskSignal?: MaybeSignal): Link {
  const controller = new AbortController();
  const subscription = obey([init.signal, taskSignal], undefined, ({ reason, wantsResult }) => {
    cancelTimer();
    connection.wantsResult = wantsResult;
    abort(controller, reason);
  });
  const cancelTimer = startTimer(timeout, () => {
    subscription.release();
    abort(controller, namedError('TimeoutError', `${label} timed out after ${timeout} ms`));
  });
  const connection: Link = {
    signal: controller.signal,
    close: () => controller.abort(),
    release() {
      subscription.release();
      cancelTimer();
    },
  };
  subscription.check();
  return connection;
}
