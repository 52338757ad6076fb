import { checkFunction, checkOptions, invalid, Job } from '@asynclets/core';
import type { LimiterRunOptions } from './types.js';

const RUN_OPTIONS = ['signal', 'drain', 'weight'];

/** Checks the `weight` option of a call, and gives it in the form that the quota counts. */
export type Weigh = (weight: unknown) => unknown;

export function checkWeight(name: string, argument: string, value: unknown, limit: number): number {
  const weight = value as number;
  if (!(Number.isSafeInteger(weight) && weight > 0 && weight <= limit)) {
    invalid(name, argument, `an integer from 1 to the limit (${limit})`, weight, 'number');
  }
  return weight;
}

/** Checks the arguments of one call of a limiter, and makes its job. */
export function createJob(
  name: string,
  weigh: Weigh,
  task: unknown,
  options: LimiterRunOptions | null | undefined,
): Job {
  checkFunction(name, 'task', task);
  checkOptions(name, options, '{ signal }', RUN_OPTIONS);
  const job = new Job(task);
  const weight = options?.weight;
  if (weight !== undefined) job.weight = weigh(weight);
  return job;
}
