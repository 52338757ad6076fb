import { checkLimit, listLine, Pool, PromiseStyleTask } from '@asynclets/core';
import { createLimiter } from './api.js';
import { checkWeight, type Scale } from './job.js';
import type { CountedQuota } from './slots.js';
import type { Limiter } from './types.js';

/** Makes a limiter whose only limit is `quota`, and whose `limit` can be set. */
export function limiterOf(
  name: string,
  quota: CountedQuota,
  options: unknown,
  reweigh?: Scale['reweigh'],
): Limiter {
  const pool = new Pool(name, Infinity, PromiseStyleTask, quota);
  /** No waiting job weighs more, so a limit that is at least this needs no search of the line. */
  let heaviest = 1;

  const weigh = (weight: unknown): unknown => {
    heaviest = Math.max(heaviest, checkWeight(name, 'weight', weight, quota.count));
    return weight;
  };
  return createLimiter(name, pool, options, { weigh, reweigh }, (property) => ({
    get: () => quota.count,
    set(value: unknown) {
      quota.count = checkLimit(name, property, value);
      // A job that weighs more than the limit could never start, and would block all behind it.
      if (quota.count < heaviest) {
        heaviest = 1;
        for (const job of listLine(pool.line)) {
          try {
            weigh(job.weight ?? 1);
          } catch (error) {
            pool.drop(job, error);
          }
        }
      }
      pool.advance();
    },
  })) as Limiter;
}
