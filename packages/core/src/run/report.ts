// How a run's outcome reaches its caller.
import { truthyError } from '../callback.js';
import type { Failure } from '../holds.js';
import { shape } from '../input/input.js';
import type { ResultPromise } from '../task/result-promise.js';
import { type AnyFunction, isFunction } from '../values.js';
import type { Plan } from './plan.js';

/** Makes the result, and gives it or the failure to the final callback or the call's promise. */
export function report(
  name: string,
  plan: Plan,
  receiver: AnyFunction | ResultPromise,
  results: unknown[],
  failure: Failure | undefined,
): void {
  let result: unknown;
  try {
    if (!plan.result) result = shape(plan.input, results);
    else if (!failure) result = plan.result(results);
  } catch (error) {
    failure = { error };
  }
  if (!isFunction(receiver)) {
    receiver.settle(!!failure, failure ? failure.error : result);
    return;
  }
  const error = failure ? truthyError(name, failure.error) : null;
  if (plan.callBack) plan.callBack(receiver, error, result as never);
  // Only results by position are of use after a failure.
  else if (error && plan.result) receiver(error);
  else receiver(error, result);
}
