import { type AnyFunction, callGuarded, checkFunction, invalid } from '@asynclets/core';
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

  emit(event: QueueEvent, ...values: unknown[]): void {
    for (const listener of this.listeners[event]) callGuarded(listener, ...values);
  }
}
