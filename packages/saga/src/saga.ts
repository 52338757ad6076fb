import type {
  AnyResult,
  Callback,
  Ending,
  EntryOf,
  Items,
  Known,
  ListOf,
  Results,
  Unless,
} from '@asynclets/core';
import { execute, type Plan, type Run } from '@asynclets/core';
import { Rollback } from './rollback.js';
import { planSteps, type Undoable } from './steps.js';
import type {
  Absent,
  AnyStep,
  Misfit,
  Present,
  SagaCallbackStep,
  SagaOptions,
  SagaStep,
  StepMistake,
  Ups,
} from './types.js';
import { undo } from './undo.js';

/**
 * Runs steps in order, and gives their results. A step is a task or `{ up, down }`. On a failure or
 * an abort, the finished steps are undone in reverse, and each `down` gets the result of its `up`.
 * The type of that parameter is inferred for up to 12 steps.
 *
 * @example
 * const seats = new Set<string>();
 * const error = await saga([
 *   { up: () => seats.add('12A'), down: () => seats.delete('12A') },
 *   () => Promise.reject(new Error('card declined')),
 * ]).catch((error) => error);
 * console.log(error.message, seats.size); // => card declined 0
 */
export function saga<
  R1 = Absent,
  R2 = Absent,
  R3 = Absent,
  R4 = Absent,
  R5 = Absent,
  R6 = Absent,
  R7 = Absent,
  R8 = Absent,
  R9 = Absent,
  R10 = Absent,
  R11 = Absent,
  R12 = Absent,
>(
  steps: readonly [
    SagaStep<R1>?,
    SagaStep<R2>?,
    SagaStep<R3>?,
    SagaStep<R4>?,
    SagaStep<R5>?,
    SagaStep<R6>?,
    SagaStep<R7>?,
    SagaStep<R8>?,
    SagaStep<R9>?,
    SagaStep<R10>?,
    SagaStep<R11>?,
    SagaStep<R12>?,
  ],
  options?: SagaOptions | null,
): Promise<NoInfer<Present<[R1, R2, R3, R4, R5, R6, R7, R8, R9, R10, R11, R12]>>>;
// When four overloads fail, TypeScript 5 and 6 show only the last, which names the mistake.
/** Runs any number of steps with one type of result. */
export function saga<T>(
  steps: readonly SagaStep<T>[],
  options?: SagaOptions<T> | null,
): Promise<T[]>;
/** The same for steps from any iterable. */
export function saga<T>(steps: Items<SagaStep<T>>, options?: SagaOptions<T> | null): Promise<T[]>;
/** Runs any number of steps with different results. Each `down` needs an annotation, which is checked. */
export function saga<Steps extends ListOf<AnyStep>>(
  steps: Unless<Misfit<EntryOf<Known<Steps>>>, Steps>,
  options?: SagaOptions | null,
): Promise<Results<Ups<Steps>, 'promise'>>;
/** Runs `up(done)` for each step, and on a failure `down(result, done)`. Calls back with the results. */
export function saga<Steps extends ListOf<SagaCallbackStep>, Seen = unknown>(
  steps: Steps,
  ...ending: Ending<
    SagaOptions<AnyResult<Ups<Steps>, 'done'>>,
    Unless<StepMistake<EntryOf<Steps>>, Callback<Results<Ups<Steps>, 'done'>>>,
    Seen
  >
): void;
export function saga(steps: unknown, options?: unknown, callback?: unknown): unknown {
  const results: unknown[] = [];
  const finished: Undoable[] = [];
  const rollback = new Rollback('saga');

  const describe = (run: Run, given: SagaOptions | null | undefined): Plan => {
    rollback.signal = given?.signal;
    return {
      ...planSteps(steps, results, finished),
      traits: rollback.doing,
      result() {
        rollback.succeed();
        return results;
      },
      onError(error) {
        if (run.isOpen) run.fail(error);
        else rollback.noteInnerFailure(error);
      },
      callBack(report, error) {
        const errors = [error];
        if (error) undo(finished, errors, () => report(rollback.combine(errors), results));
        else report(null, results);
      },
    };
  };
  const rollBack = async (error: unknown): Promise<never> => {
    const errors = [error];
    await undo(finished, errors);
    throw rollback.combine(errors);
  };
  return execute('saga', options, callback, describe, ['signal', 'onProgress'])?.catch(rollBack);
}

export declare namespace saga {
  function __promisify__<Steps extends ListOf<SagaCallbackStep>>(
    steps: Steps,
    options?: SagaOptions<AnyResult<Ups<Steps>, 'done'>> | null,
  ): Promise<Results<Ups<Steps>, 'done'>>;
}
