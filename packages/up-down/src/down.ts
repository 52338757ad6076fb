import { Rollback } from '@asynclets/saga/internal';
import type { CallHooks, HooksKnown } from './arguments.js';
import { readLevels, reversed } from './levels.js';
import { readSettings } from './options.js';
import { runLevels } from './run-levels.js';
import type { DownOptions, SystemList, SystemsState, UpDownSystem } from './types.js';

/**
 * Builds a function that calls each system's `down(...args, state)`, from the highest level to the
 * lowest. Neither a failure nor an abort stops it. At the end it fails with the error, or with an
 * `AggregateError` if there were several.
 *
 * @example
 * const systems = [
 *   { rc: 0, down: () => console.log('database') },
 *   { rc: 1, down: () => console.log('server') },
 * ];
 * await down(systems)();
 * // => server
 * // => database
 */
export function down<Systems extends SystemList>(
  systems: Systems & NoInfer<HooksKnown<Systems, 'down'>>,
  options?: DownOptions | null,
): CallHooks<Systems, 'down'>;
/** The same in generic code, where the arguments cannot be checked against the hooks. */
export function down<Systems extends SystemList>(
  systems: Systems,
  options?: DownOptions | null,
): (...args: unknown[]) => Promise<SystemsState<Systems, 'down'>>;
export function down(systems: Iterable<UpDownSystem>, options?: DownOptions | null): unknown {
  const levels = reversed(readLevels('down', systems));
  // The same options may have been given to `up`. Their signal has then often aborted already, and
  // must not stop the shutdown.
  const settings = { ...readSettings('down', options), signal: undefined };

  return async (...args: unknown[]): Promise<object> => {
    const failures = new Rollback('down');
    const { state, errors } = await runLevels('down', levels, args, settings, failures.undoing);
    if (errors.length) throw failures.combine(errors);
    failures.succeed();
    return state;
  };
}
