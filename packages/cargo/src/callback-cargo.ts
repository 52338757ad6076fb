import type { DoneFunction, DoneValue, IfFinishes } from '@asynclets/core';
import { DoneStyleTask } from '@asynclets/core';
import { createCargo } from './cargo-pool.js';
import type { Cargo, CargoOptions } from './types.js';

/**
 * Makes a cargo whose worker finishes by calling `done(error, value)`. Otherwise it is `cargo`.
 *
 * @example
 * const rows = callbackCargo<string, number>((batch, done) => done(null, batch.length));
 * rows.push('a');
 * rows.push('b', (error, count) => console.log(error, count)); // => null 2
 */
export function callbackCargo<T, R = unknown, F = unknown>(
  worker: DoneFunction<T[], R> & F & IfFinishes<F, unknown>,
  options?: CargoOptions | null,
): Cargo<T, DoneValue<F, R>> {
  return createCargo('callbackCargo', DoneStyleTask, worker, options);
}
