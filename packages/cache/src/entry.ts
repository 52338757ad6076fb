import { type Link, linkStack } from '@asynclets/core';
import type { Deadline } from './deadlines.js';

interface Caller {
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

/**
 * All that a store knows of one key: first its running load, and then the outcome. One record
 * serves for both, so that the end of a load needs no look-up.
 */
export class Entry<K> implements Link {
  readonly key: K;
  /** What the key is compared by. */
  readonly id: unknown;
  /** An entry that is `gone` has left the store. If it was loading, its callers still wait. */
  state: 'loading' | 'stored' | 'gone' = 'loading';
  /** True while the loader is on the stack. */
  isStarting = false;
  failed = false;
  outcome: unknown;
  /**
   * Higher for a load that started later. It is only set where loads of one key can overlap. A
   * `queued` load will be newer than all. With `Infinity` for that, V8 would box every version.
   */
  version: number | 'queued' = 0;
  /** Its neighbours in order of use. They are set only while it is stored in a cache with a `max`. */
  previous: Link | undefined;
  next: Link | undefined;
  deadline: Deadline<Entry<K>> | undefined;
  #callers: Caller[] | undefined;

  constructor(key: K, id: unknown) {
    this.key = key;
    this.id = id;
  }

  /** How many callers have a promise from `wait`. */
  get callerCount(): number {
    return this.#callers?.length ?? 0;
  }

  /** A promise of the load's outcome. Each caller gets its own, which stack traces need. */
  wait(): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.#callers) this.#callers.push({ resolve, reject });
      else this.#callers = [{ resolve, reject }];
    });
  }

  /** Makes the stack of an error from `load` name the first caller. */
  linkStack(load: Promise<unknown>): void {
    linkStack(load, this.#callers?.[0]?.resolve);
  }

  /** Gives every caller the outcome. */
  settle(): void {
    const { failed, outcome } = this;
    for (const caller of this.#callers ?? []) {
      if (failed) caller.reject(outcome);
      else caller.resolve(outcome);
    }
    this.#callers = undefined;
  }
}
