import { linkStack } from '@asynclets/core';

/**
 * Lets a task's error name the function that is waiting for its result. A stream has no single
 * promise that all tasks lead to, so each task is linked to the read that waits for it.
 */
export class StackLinks {
  /** The tasks that are running and are not linked yet, by position. */
  readonly #unlinked = new Map<number, Promise<unknown>>();

  #cutRelay: (() => void) | undefined;

  add(position: number, pending: Promise<unknown>): void {
    this.#unlinked.set(position, pending);
  }

  /** Forgets a task that has ended. */
  delete(position: number): void {
    this.#unlinked.delete(position);
    this.#cutRelay?.();
    this.#cutRelay = undefined;
  }

  /** Links the task at `position` to the read that `resolve` answers. */
  link(resolve: (value: never) => void, position: number): void {
    const pending = this.#unlinked.get(position);
    if (!pending) return;
    this.#unlinked.delete(position);
    linkStack(pending, resolve);
  }

  /**
   * Links every task to a read that any of them may answer. The link goes through a relay that is
   * cut when one ends, so that a task that never ends cannot keep another's result alive.
   */
  linkAll(resolve: (value: never) => void): void {
    if (!this.#unlinked.size) return;
    if (!this.#cutRelay) {
      const relay = new Promise<void>((cut) => {
        this.#cutRelay = cut;
      });
      linkStack(relay, resolve);
    }
    for (const position of this.#unlinked.keys()) this.link(this.#cutRelay as () => void, position);
  }
}
