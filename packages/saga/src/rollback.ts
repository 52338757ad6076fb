import { type MaybeSignal, type Waiter, waiterOf } from '@asynclets/core';

/**
 * The errors of a call that undoes its work, such as a saga. None of them may be lost.
 *
 * A step may hold another such call. If that one is aborted and cannot undo its work, the calls in
 * between drop its error, as they drop any failure after the first. So the steps' signals hand this
 * object down as their waiter, and the inner call adds its errors to it directly.
 */
export class Rollback implements Waiter {
  readonly always = true;
  /** The errors of inner calls that failed to undo their work. Each starts with the abort. */
  readonly innerFailures = new Set<AggregateError>();
  readonly #name: string;

  constructor(name: string) {
    this.#name = name;
  }

  /**
   * Keeps a step's `error` if it shows that an inner call, aborted with `reason`, failed to undo
   * its work.
   */
  noteInnerFailure(error: unknown, reason: unknown): void {
    if (error instanceof AggregateError && error !== reason && error.errors[0] === reason) {
      this.innerFailures.add(error);
    }
  }

  /**
   * The call's error: a single one as it is, and several in an `AggregateError`. `errors` starts
   * with the one that ended the call, and `signal` is the one that the call was given.
   */
  combine(errors: unknown[], signal: MaybeSignal): unknown {
    const inner = [...this.innerFailures]
      .filter((failure) => !errors.includes(failure))
      .flatMap((failure) => failure.errors.slice(1));
    const all = [errors[0], ...inner, ...errors.slice(1)];
    if (all.length === 1) return all[0];
    const error = AggregateError(all, `${this.#name}: failed with ${all.length} errors`);
    // The outer call may come from another copy of this class, so `instanceof` would miss it.
    if (signal?.aborted) (waiterOf(signal) as Partial<Rollback>)?.innerFailures?.add(error);
    return error;
  }
}
