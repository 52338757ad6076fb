// Changes to the items that are waiting, which the user picks with a test.
import {
  checkFunction,
  invalid,
  isThenable,
  isWaiting,
  type Job,
  namedError,
} from '@asynclets/core';
import { checkPriority } from './backlog.js';
import type { QueuePool } from './queue-pool.js';

/**
 * The waiting jobs whose items pass `test`. All are tested before any is changed, because `test`
 * may throw. It may also use the queue, and so start or end any of these jobs.
 */
function select(pool: QueuePool, test: unknown): Job[] {
  checkFunction(pool.name, 'test', test);
  const passes = (job: Job): unknown => {
    const answer = isWaiting(job) && test(job.item);
    // A promise is truthy, so an async test would select every item.
    if (isThenable(answer)) invalid(pool.name, 'the result of test', 'a boolean', answer);
    return answer;
  };
  return pool.backlog.list().filter(passes).filter(isWaiting);
}

export function remove(pool: QueuePool, test: unknown): number {
  const jobs = select(pool, test);
  const reason = namedError('AbortError', `${pool.name}: removed`);
  for (const job of jobs) pool.drop(job, reason);
  pool.advance();
  return jobs.length;
}

export function setPriority(pool: QueuePool, test: unknown, priority: number): number {
  checkPriority(pool.name, priority);
  const jobs = select(pool, test);
  for (const job of jobs) pool.backlog.move(job, priority);
  return jobs.length;
}
