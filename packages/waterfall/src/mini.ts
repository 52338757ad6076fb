import type { MiniSeriesOptions, SyncItems } from '@asynclets/core';
import { type AnyFunction, isThenable, runSteps } from '@asynclets/core/mini';
import type { AnyStep, Chained, Fits, LastGiven, Step } from './chain.js';

export type { MiniSeriesOptions as WaterfallOptions, TaskContext } from '@asynclets/core';
export { waterfall, waterfall as default };

/**
 * Runs steps in order, and gives the last one's result. Each gets what the one before it gave.
 *
 * @example
 * console.log(await waterfall([async () => 'four', (word) => word.length])); // => 4
 */
function waterfall<
  // These give each of the first 12 steps its parameter type, with no annotation.
  R1 = unknown,
  R2 = unknown,
  R3 = unknown,
  R4 = unknown,
  R5 = unknown,
  R6 = unknown,
  R7 = unknown,
  R8 = unknown,
  R9 = unknown,
  R10 = unknown,
  R11 = unknown,
  R12 = unknown,
  Steps extends SyncItems<AnyStep> | [] = never,
>(
  steps:
    | readonly [
        Step<undefined, R1>?,
        Step<Awaited<R1>, R2>?,
        Step<Awaited<R2>, R3>?,
        Step<Awaited<R3>, R4>?,
        Step<Awaited<R4>, R5>?,
        Step<Awaited<R5>, R6>?,
        Step<Awaited<R6>, R7>?,
        Step<Awaited<R7>, R8>?,
        Step<Awaited<R8>, R9>?,
        Step<Awaited<R9>, R10>?,
        Step<Awaited<R10>, R11>?,
        Step<Awaited<R11>, R12>?,
      ]
    | (Steps & Fits<Steps, Chained<Steps, undefined>>),
  options?: MiniSeriesOptions | null,
): Promise<LastGiven<Steps, undefined>>;
async function waterfall(
  steps: Iterable<unknown>,
  options?: object | null,
  extra?: unknown,
): Promise<unknown> {
  let value: unknown;
  await runSteps('waterfall', steps, options, extra, (step: AnyFunction, _index, context) => {
    value = step(value, context);
    // The kernel keeps what each task gives, and no step's result should stay in memory.
    if (!isThenable(value)) return undefined;
    return Promise.resolve(value).then((awaited) => {
      value = awaited;
    });
  });
  return value;
}
