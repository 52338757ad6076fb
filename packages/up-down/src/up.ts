import { checkBoolean, checkFunction, invalid } from '@asynclets/core';
import { Rollback } from '@asynclets/saga/internal';
import type { CallHooks, HooksKnown } from './arguments.js';
import { type Member, readLevels, reversed } from './levels.js';
import { readSettings } from './options.js';
import { type Passage, runLevels } from './run-levels.js';
import type { SystemList, SystemsState, UpDownSystem, UpOptions } from './types.js';

/** Brings down the systems that came up, and gives the errors of that. */
async function rollBack(
  levels: Member[][],
  { state, finished }: Passage,
  { downArgs, limit, concurrency, passContext }: UpOptions<object>,
  failures: Rollback,
): Promise<unknown[]> {
  const cameUp = levels
    .map((level) => level.filter((member) => finished.has(member)))
    .filter((level) => level.length);
  if (!cameUp.length) return [];
  try {
    const args = downArgs ? downArgs(state) : [state];
    if (!Array.isArray(args)) invalid('up', 'the result of downArgs', 'an array', args);
    const options = { limit, concurrency, passContext };
    return (await runLevels('down', reversed(cameUp), args, options, failures.undoing)).errors;
  } catch (error) {
    return [error];
  }
}

/**
 * Builds a function that calls each system's `up(...args, state)`, from the lowest level (`rc`) to the
 * highest, and gives the state: the objects that the hooks returned, merged. On a failure or an abort
 * it waits for the running hooks, and brings down what came up.
 *
 * @example
 * const start = up([
 *   { rc: 0, up: (url: string) => ({ database: `connected to ${url}` }) },
 *   { rc: 1, up: (_url: string, state: { database: string }) => ({ ready: !!state.database }) },
 * ]);
 * console.log(await start('db:main')); // => { database: 'connected to db:main', ready: true }
 */
export function up<Systems extends SystemList>(
  systems: Systems & NoInfer<HooksKnown<Systems, 'up'>>,
  options?: UpOptions<NoInfer<SystemsState<Systems>>> | null,
): CallHooks<Systems, 'up'>;
/** The same in generic code, where the arguments cannot be checked against the hooks. */
export function up<Systems extends SystemList>(
  systems: Systems,
  options?: UpOptions<NoInfer<SystemsState<Systems>>> | null,
): (...args: unknown[]) => Promise<SystemsState<Systems>>;
export function up(systems: Iterable<UpDownSystem>, options?: unknown): unknown {
  const levels = readLevels('up', systems);
  const settings = readSettings('up', options);
  const { rollback = true, downArgs } = settings;
  checkBoolean('up', 'rollback', rollback);
  if (downArgs !== undefined) checkFunction('up', 'downArgs', downArgs);

  return async (...args: unknown[]): Promise<object> => {
    const failures = new Rollback('up', settings.signal);
    const passage = await runLevels('up', levels, args, settings, failures.doing);
    if (!passage.errors.length) {
      failures.succeed();
      return passage.state;
    }
    const later = rollback ? await rollBack(levels, passage, settings, failures) : [];
    throw failures.combine([...passage.errors, ...later]);
  };
}
