import type { DoneFunction, DoneValue, IfFinishes } from '@asynclets/core';
import { DoneStyleTask } from '@asynclets/core';
import { createQueueApi } from './api.js';
import { QueuePool } from './queue-pool.js';
import type { Queue, QueueOptions } from './types.js';

/**
 * Makes a queue whose worker finishes by calling `done(error, value)`. Otherwise it is `queue`.
 *
 * @example
 * const doubler = callbackQueue<number, number>((n, done) => done(null, n * 2));
 * doubler.push(21, (error, result) => console.log(error, result)); // => null 42
 */
export function callbackQueue<T, R = unknown, F = unknown>(
  worker: DoneFunction<T, R> & F & IfFinishes<F, unknown>,
  options?: QueueOptions | null,
): Queue<T, DoneValue<F, R>> {
  return createQueueApi(new QueuePool('callbackQueue', DoneStyleTask, worker, options));
}
