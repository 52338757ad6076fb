import { abort, type MaybeSignal, obey } from '@asynclets/core';

/** The means to end one request. */
export interface Connection {
  /** The signal that `fetch` is given. */
  signal: RequestInit['signal'];
  /** The signal has aborted, but its owner, such as a saga, still wants a reply that is whole. */
  wantsResult?: boolean;
  /** Aborts the request. With node-fetch, cancelling the body does not close the socket. */
  close?(): void;
}

/** A connection whose signal follows other signals until it is released. */
export interface Link extends Connection {
  release(): void;
}

/** `fetch` gets a signal of our own, because in Node it never removes its listener from one. */
export function link(...sources: MaybeSignal[]): Link {
  const controller = new AbortController();
  const subscription = obey(sources, undefined, ({ reason, wantsResult }) => {
    connection.wantsResult = wantsResult;
    abort(controller, reason);
  });
  const connection: Link = {
    signal: controller.signal,
    close: () => controller.abort(),
    release: subscription.release,
  };
  subscription.check();
  return connection;
}
