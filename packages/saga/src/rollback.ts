import { type MaybeSignal, type Traits, waiterOf } from '@asynclets/core';

/**
 * The errors of a call that undoes its work, such as a saga. None of them may be lost.
 *
 * A step may hold another such call. If that one is aborted and cannot undo its work, the calls in
 * between drop its error, as they drop any failure after the first. So the steps' signals hand
 * `onFailedUndo` down, and the inner call reports to it directly.
 */
export class Rollback {
  /** What the signals of the tasks that do the work tell the calls inside them. */
  readonly doing: Traits = { undoes: true, onFailedUndo: (error) => this.#onFailedUndo(error) };
  /** The same for the tasks that undo it, whose late results are of no use. */
  readonly undoing: Traits = { onFailedUndo: this.doing.onFailedUndo };
  /** The errors of inner calls that failed to undo their work. Each starts with the abort. */
  readonly #innerFailures = new Set<AggregateError>();
  readonly #name: string;
  /** The signal that the call was given. */
  signal: MaybeSignal;
  #hasEnded = false;

  constructor(name: string, signal?: MaybeSignal) {
    this.#name = name;
    this.signal = signal;
  }

  #onFailedUndo(error: AggregateError): void {
    if (this.#hasEnded) this.#passOn(error);
    else this.#innerFailures.add(error);
  }

  /** Gives an error that the caller may never see to the outer saga, or prints it if there is none. */
  #passOn(error: AggregateError): void {
    const tell = waiterOf(this.signal)?.onFailedUndo;
    if (tell) tell(error);
    else console.warn(`${this.#name}: work that was aborted could not be undone.`, error);
  }

  /**
   * Keeps a step's `error` if it shows that an inner call, aborted by the same signal, failed to undo
   * its work.
   */
  noteInnerFailure(error: unknown): void {
    const reason = this.signal?.reason;
    if (error instanceof AggregateError && error !== reason && error.errors[0] === reason) {
      this.#innerFailures.add(error);
    }
  }

  /** Hears that the call has succeeded, so it has no error that could carry those of the inner calls. */
  succeed(): void {
    this.#hasEnded = true;
    for (const error of this.#innerFailures) this.#passOn(error);
  }

  /**
   * The call's error: a single one as it is, and several in an `AggregateError`. `errors` starts
   * with the one that ended the call.
   */
  combine(errors: unknown[]): unknown {
    this.#hasEnded = true;
    const inner = [...this.#innerFailures]
      .filter((failure) => !errors.includes(failure))
      .flatMap((failure) => failure.errors.slice(1));
    const all = [errors[0], ...inner, ...errors.slice(1)];
    if (all.length === 1) return all[0];
    const error = AggregateError(all, `${this.#name}: failed with ${all.length} errors`);
    if (this.signal?.aborted) this.#passOn(error);
    return error;
  }
}
