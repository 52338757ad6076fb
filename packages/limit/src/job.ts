import { checkFunction, checkOptions, invalid, Job } from '@asynclets/core';
import type { LimiterRunOptions } from './types.js';

const RUN_OPTIONS = ['signal', 'drain', 'weight'];

export function checkWeight(name: string, weight: number, limit: number): void {
  if (!(Number.isSafeInteger(weight) && weight > 0 && weight <= limit)) {
    invalid(name, 'weight', `an integer from 1 to the limit (${limit})`, weight, 'number');
  }
}

/** Checks the arguments of one call of a limiter, and makes its job. */
export function createJob(
  name: string,
  limit: number,
  task: unknown,
  options: LimiterRunOptions | null | undefined,
): Job {
  checkFunction(name, 'task', task);
  checkOptions(name, options, '{ signal }', RUN_OPTIONS);
  const job = new Job(task);
  const weight = options?.weight;
  if (weight !== undefined) {
    checkWeight(name, weight, limit);
    job.weight = weight;
  }
  return job;
}
