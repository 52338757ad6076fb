import { checkLimit, checkOptions, type Rate, readLimit } from '@asynclets/core';
import { readRate } from './rate.js';
import type { QueueOptions } from './types.js';

export const QUEUE_OPTIONS: readonly string[] = [
  'limit',
  'concurrency',
  'capacity',
  'rate',
  'signal',
];

interface Settings {
  limit: number;
  capacity: number;
  rate: Rate | undefined;
  signal: AbortSignal | undefined;
}

/** Checks a queue's options, and fills in the defaults. `known` lists the valid keys. */
export function readQueueOptions(
  name: string,
  options: unknown,
  known: readonly string[],
): Settings {
  checkOptions(name, options, '{ limit: 4 }', known);
  const given = (options ?? {}) as QueueOptions;
  const { capacity = Infinity, rate, signal } = given;
  return {
    limit: readLimit(name, given, 1),
    capacity: checkLimit(name, 'capacity', capacity),
    rate: readRate(name, rate),
    signal,
  };
}
