import { type AnyFunction, callGuarded, checkFunction, invalid, isThenable } from '@asynclets/core';
import type { QueueEvent } from './types.js';

/** The listeners of one queue. */
export class Events {
  /** A change makes a new list, so that listeners can be added and removed during `emit`. */
  readonly listeners: Record<QueueEvent, AnyFunction[]> = {
    saturated: [],
    empty: [],
    drain: [],
    error: [],
  };
  #isInErrorListener = false;
  /** The items whose async `error` listeners have not finished, and how many each has. */
  readonly #beingHandled = new Map<unknown, number>();

  /** Returns a function that removes the listener. `name` is the queue's name, for errors. */
  on(name: string, event: QueueEvent, listener: unknown): () => void {
    const { listeners } = this;
    if (!Object.hasOwn(listeners, event)) {
      invalid(name, 'event', `one of ${Object.keys(listeners).join(', ')}`, event, 'string');
    }
    checkFunction(name, 'listener', listener);
    // Each call stores its own copy, so that removing a listener that was added twice leaves one.
    const own = listener.bind(undefined);
    listeners[event] = [...listeners[event], own];
    return () => {
      listeners[event] = listeners[event].filter((other) => other !== own);
    };
  }

  emit(event: Exclude<QueueEvent, 'error'>): void {
    for (const listener of this.listeners[event]) callGuarded(listener);
  }

  emitError(error: unknown, item: unknown): void {
    const wasInErrorListener = this.#isInErrorListener;
    this.#isInErrorListener = true;
    for (const listener of this.listeners.error) {
      callGuarded(() => {
        const returned = listener(error, item);
        if (!isThenable(returned)) return;
        this.#countHandlers(item, 1);
        Promise.resolve(returned).finally(() => this.#countHandlers(item, -1));
      });
    }
    this.#isInErrorListener = wasInErrorListener;
  }

  /** Whether a push of `item` now would come from an `error` listener. */
  isHandling(item: unknown): boolean {
    return this.#isInErrorListener || this.#beingHandled.has(item);
  }

  #countHandlers(item: unknown, change: number): void {
    const count = (this.#beingHandled.get(item) ?? 0) + change;
    if (count) this.#beingHandled.set(item, count);
    else this.#beingHandled.delete(item);
  }
}
