import { abort, obey } from '@asynclets/core';

/** A signal that follows others until it is released. */
export interface Link {
  signal: AbortSignal;
  release(): void;
}

/** `fetch` is given this signal, because in Node it leaves a listener on the one that it gets. */
export function link(...sources: (AbortSignal | null | undefined)[]): Link {
  const controller = new AbortController();
  const subscription = obey(sources, false, ({ reason }) => abort(controller, reason));
  subscription.check();
  return { signal: controller.signal, release: subscription.release };
}
