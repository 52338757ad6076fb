import type { Ending, Known, ListOrObjectOf } from '@asynclets/core';
import { execute, SERIES_OPTIONS } from '@asynclets/core';
import type {
  AnyStep,
  Chained,
  DoneChained,
  DoneStep,
  FirstValues,
  Fits,
  LastGiven,
  LastPassed,
  Step,
  WaterfallOptions,
} from './chain.js';
import { planSteps } from './steps.js';

type FinalCallback<Values extends unknown[]> = (error: Error | null, ...values: Values) => void;

/**
 * Runs steps in order. Each gets what the one before it gave, and the first gets `options.initial`.
 * The result is the last step's. Parameters are inferred for up to 12 steps.
 *
 * @example
 * const label = await waterfall([(n) => n * 2, async (n) => `got ${n}`], { initial: 21 });
 * console.log(label); // => got 42
 */
export function waterfall<
  Initial = undefined,
  // With fewer than 12 steps, each unused type parameter defaults to the previous result.
  R1 = Initial,
  R2 = R1,
  R3 = R2,
  R4 = R3,
  R5 = R4,
  R6 = R5,
  R7 = R6,
  R8 = R7,
  R9 = R8,
  R10 = R9,
  R11 = R10,
  R12 = R11,
>(
  steps: readonly [
    Step<NoInfer<Initial>, R1>?,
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
  ],
  options?: WaterfallOptions<Initial> | null,
): Promise<NoInfer<Awaited<R12>>>;
/**
 * Runs a longer chain, whose annotations are checked, or an array, iterable or object of steps whose
 * order the compiler does not know.
 */
export function waterfall<Steps extends ListOrObjectOf<AnyStep, Steps>, Initial = undefined>(
  steps: Steps & Fits<Steps, Chained<Steps, Initial>>,
  options?: WaterfallOptions<Initial> | null,
): Promise<LastGiven<Steps, NoInfer<Initial>>>;
/**
 * Runs `step(...values, done)` for each step, and calls back with the last step's values. If
 * `options.initial` is given, the first step gets it before `done`.
 */
export function waterfall<
  Steps extends ListOrObjectOf<DoneStep, Steps>,
  Initial = undefined,
  Seen = unknown,
>(
  steps: Steps & Fits<Steps, DoneChained<Steps, FirstValues<Initial>>>,
  ...ending: Ending<
    WaterfallOptions<Initial>,
    FinalCallback<LastPassed<Known<Steps>, FirstValues<NoInfer<Initial>>>>,
    Seen
  >
): void;
export function waterfall(steps: unknown, options?: unknown, callback?: unknown): unknown {
  return execute<WaterfallOptions>(
    'waterfall',
    options,
    callback,
    (run, given) => planSteps(run, steps, given?.initial),
    [...SERIES_OPTIONS, 'initial'],
  );
}

export declare namespace waterfall {
  function __promisify__<Steps extends ListOrObjectOf<DoneStep, Steps>, Initial = undefined>(
    steps: Steps & Fits<Steps, DoneChained<Steps, FirstValues<Initial>>>,
    options?: WaterfallOptions<Initial> | null,
  ): Promise<Awaited<LastPassed<Steps, FirstValues<Initial>>[0]>>;
}
