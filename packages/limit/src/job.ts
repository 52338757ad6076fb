import { callGuarded, checkFunction, checkOptions, invalid, Job } from '@asynclets/core';
import type { RateRunOptions } from './types.js';

const RUN_OPTIONS = ['signal', 'drain', 'weight'];

const RATE_OPTIONS = [...RUN_OPTIONS, 'actualWeight'];

/** How a limiter counts its calls. */
export interface Scale {
  /** Checks the `weight` option of a call, and gives it in the form that the quota counts. */
  weigh(weight: unknown): unknown;
  /** Checks what `actualWeight` gave, and makes `start` count as that. Only a rate has this. */
  reweigh?(start: never, actual: unknown): void;
}

export function checkActualWeight(name: string, argument: string, value: unknown): number {
  if (!(Number.isSafeInteger(value) && (value as number) >= 0)) {
    invalid(name, argument, 'an integer from 0', value, 'number');
  }
  return value as number;
}

export function checkWeight(name: string, argument: string, value: unknown, limit: number): number {
  const weight = value as number;
  if (!(Number.isSafeInteger(weight) && weight > 0 && weight <= limit)) {
    invalid(name, argument, `an integer from 1 to the limit (${limit})`, weight, 'number');
  }
  return weight;
}

/** Whether `value` cannot be meant as options: it is a number, a Date or an array, for example. */
function isArgument(value: unknown): boolean {
  if (value == null || Object.prototype.toString.call(value) === '[object Object]') return false;
  // A bare signal, which has `aborted`, is a different mistake and has a message of its own.
  return ![...RUN_OPTIONS, 'aborted'].some((key) => key in Object(value));
}

/** p-limit passes what follows the task on to it. Here the task would get a context in its place. */
function refuseArguments(name: string, options: unknown, extra: unknown[]): void {
  const advice = 'To give the task an argument, write run(() => fn(arg))';
  if (isArgument(options)) {
    invalid(name, 'options', 'an object such as { signal }', options, undefined, advice);
  }
  if (extra.some((value) => value !== undefined)) {
    throw TypeError(`${name}: nothing may follow the options. ${advice}`);
  }
}

/** Checks the arguments of one call of a limiter, and makes its job. `extra` follows the options. */
export function createJob(
  name: string,
  scale: Scale,
  task: unknown,
  options: RateRunOptions | null | undefined,
  extra: unknown[],
): Job {
  checkFunction(name, 'task', task);
  // Most calls pass a task alone, and would pay for the closures of this check.
  if (options != null || extra.length > 0) refuseArguments(name, options, extra);
  checkOptions(name, options, '{ signal }', scale.reweigh ? RATE_OPTIONS : RUN_OPTIONS);
  const job = new Job(task);
  if (options?.weight !== undefined) job.weight = scale.weigh(options.weight);
  const actualWeight = options?.actualWeight;
  if (actualWeight !== undefined) {
    checkFunction(name, 'actualWeight', actualWeight);
    // The caller has paid for its result, so a mistake here is reported as a listener's is.
    job.onResult = (value, start) => callGuarded(() => scale.reweigh?.(start, actualWeight(value)));
  }
  return job;
}
