// Calls that share a load, where each caller has a signal of its own.
import type { Entry, Store } from '@asynclets/cache/internal';
import {
  type AnyFunction,
  type Forward,
  type MaybeSignal,
  SharedCall,
  throwIfAborted,
  WAITS_AFTER_ABORT,
} from '@asynclets/core';

/** The loads of one memoized function that have callers with signals. */
export class AbortableLoads {
  readonly #store: Store<unknown, unknown>;
  readonly #fn: AnyFunction;
  readonly #running = new WeakMap<Entry<unknown>, SharedCall>();

  constructor(store: Store<unknown, unknown>, fn: AnyFunction) {
    this.#store = store;
    this.#fn = fn;
  }

  /** Whether `key` is being loaded for a caller that has a signal. */
  has(key: unknown): boolean {
    const entry = this.#store.find(key);
    return entry?.state === 'loading' && this.#running.has(entry);
  }

  /** The result for `key`, for a caller that leaves when one of `signals` aborts. */
  get(key: unknown, signals: MaybeSignal[], forward: Forward): unknown {
    signals.forEach(throwIfAborted);
    const store = this.#store;
    const found = store.find(key);
    if (found && (found.state === 'stored' || found.isStarting)) return store.read(found);
    const entry = found ?? store.begin(key, key);
    const running = this.#running.get(entry);
    if (running) return running.join(signals);

    const shared = new SharedCall(() => this.#giveUp(entry));
    const promise = shared.join(signals);
    this.#running.set(entry, shared);
    // A caller whose owner waits may join later, so the load's signal always says that it is waited
    // for. That delays no other caller: they have all left by the time it aborts.
    shared.start(async (context) => {
      try {
        return await (found
          ? store.read(entry)
          : store.run(entry, () => forward(this.#fn, context)));
      } finally {
        this.#running.delete(entry);
      }
    }, WAITS_AFTER_ABORT);
    return promise;
  }

  /** Forgets a load, unless somebody without a signal is waiting for it too. */
  #giveUp(entry: Entry<unknown>): boolean {
    // Callers wait on the entry itself only if one without a signal started the load or joined it.
    if (entry.callerCount) return false;
    if (entry.state === 'loading') this.#store.remove(entry);
    return true;
  }
}
