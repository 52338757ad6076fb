import type { Job, MaybeSignal, Pool } from '@asynclets/core';
import { checkOptions, invalid, isWaiting, namedError } from '@asynclets/core';
import type { LimiterOptions } from './types.js';

/** Checks the options of a limiter, and gives the most calls that may wait. */
export function readCapacity(name: string, options: unknown): number {
  checkOptions(name, options, '{ capacity: 100 }', ['capacity']);
  const { capacity = Infinity } = (options ?? {}) as LimiterOptions;
  if (capacity !== Infinity && !(Number.isInteger(capacity) && capacity >= 0)) {
    invalid(name, 'capacity', 'an integer from 0, or Infinity', capacity, 'number');
  }
  return capacity;
}

/** Adds a job to a pool, and fails it at once if it would have to wait beyond `capacity`. */
export function admit(
  pool: Pool,
  capacity: number,
  job: Job,
  signal: MaybeSignal,
  drain?: boolean,
): Promise<unknown> | undefined {
  const promise = pool.add(job, signal, drain);
  if (pool.waiting > capacity && isWaiting(job)) {
    pool.drop(job, namedError('QuotaExceededError', `${pool.name}: full`));
    pool.advance();
  }
  return promise;
}
