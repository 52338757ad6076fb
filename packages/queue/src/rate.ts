import { checkDuration, checkKeys, checkLimit, invalid, type Pool, Rate } from '@asynclets/core';
import type { QueueRate } from './types.js';

export function readRate(name: string, rate: QueueRate | undefined): Rate | undefined {
  if (rate === undefined) return rate;
  if (!rate || typeof rate !== 'object') {
    invalid(name, 'rate', 'an object such as { count: 10, ms: 1000 }', rate);
  }
  checkKeys(`${name}: rate`, rate, ['count', 'ms']);
  return new Rate(
    checkLimit(name, 'rate.count', rate.count),
    checkDuration(name, 'rate.ms', rate.ms),
  );
}

/** A rate that replaces another goes on counting the starts that are in the window. */
export function setRate(
  pool: Pool & { quota: Rate | undefined },
  given: QueueRate | undefined,
): void {
  const rate = readRate(pool.name, given);
  const { quota } = pool;
  quota?.watch(undefined);
  if (quota && rate) {
    quota.count = rate.count;
    quota.ms = rate.ms;
  } else pool.quota = rate;
  pool.advance();
}
