import type { TaskContext } from '@asynclets/core';
import { PromiseStyleTask } from '@asynclets/core';
import { createQueueApi } from './api.js';
import { QueuePool } from './queue-pool.js';
import type { Queue, QueueOptions } from './types.js';

/**
 * Makes a queue that calls `worker` on each item pushed, one at a time unless `limit` is given.
 * An item that fails does not stop the others.
 *
 * @example
 * const doubler = queue(async (n: number) => n * 2, { limit: 2 });
 * console.log(await doubler.push(21)); // => 42
 */
export function queue<T, R>(
  worker: (item: T, context: TaskContext) => R,
  options?: QueueOptions | null,
): Queue<T, Awaited<R>> {
  return createQueueApi(new QueuePool('queue', PromiseStyleTask, worker, options));
}
