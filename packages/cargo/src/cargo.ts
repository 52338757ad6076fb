import type { TaskContext } from '@asynclets/core';
import { PromiseStyleTask } from '@asynclets/core';
import { createCargo } from './cargo-pool.js';
import type { Cargo, CargoOptions } from './types.js';

/**
 * Makes a queue that calls `worker` on up to `size` items at a time. A batch is sent when it is
 * full, or after `wait` ms. Each of its items gives what the worker gave.
 *
 * @example
 * const rows = cargo(async (batch: string[]) => batch.join('+'), { size: 2 });
 * const results = await Promise.all([rows.push('a'), rows.push('b'), rows.push('c')]);
 * console.log(results); // => [ 'a+b', 'a+b', 'c' ]
 */
export function cargo<T, R>(
  worker: (items: T[], context: TaskContext) => R,
  options?: CargoOptions | null,
): Cargo<T, Awaited<R>> {
  return createCargo('cargo', PromiseStyleTask, worker, options);
}
