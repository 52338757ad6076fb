import type {
  AnyResult,
  AsWritten,
  Callback,
  DoneTask,
  Ending,
  IfAllFinish,
  Items,
  KeyIn,
  ListOrObjectOf,
  Options,
  PromiseEntry,
  TasksOrValues,
} from '@asynclets/core';
import { execute, isPlainObject, onTasks, readTasks } from '@asynclets/core';
import { type Outcomes, planOutcomes } from './outcomes.js';

/**
 * Runs every task, even if some fail, and gives their outcomes as an array, or for an object under
 * the same keys. An outcome is as in `Promise.allSettled`. You can pass a promise or a value in
 * place of a task.
 *
 * @example
 * const { disk, mail } = await allSettled({ disk: async () => 80, mail: () => Promise.reject('down') });
 * console.log(disk); // => { status: 'fulfilled', value: 80 }
 * console.log(mail); // => { status: 'rejected', reason: 'down' }
 */
export function allSettled<T extends TasksOrValues<PromiseEntry, T>>(
  tasks: T,
  options?: Options<AnyResult<T, 'promise'>, KeyIn<T>> | null,
): Promise<Outcomes<T, 'promise'>>;
/** Runs `task(done)` for every task, even if some fail, and calls back with their outcomes. */
export function allSettled<T extends ListOrObjectOf<DoneTask, T>, Seen = unknown>(
  tasks: T,
  ...ending: Ending<
    Options<AnyResult<T, 'done'>, KeyIn<T>>,
    IfAllFinish<T, Callback<Outcomes<T, 'done'>>>,
    Seen
  >
): void;
/** The same for a list of tasks with one result type, which can be given as a type argument. */
export function allSettled<R, T extends AsWritten = object, Seen = unknown>(
  tasks: Items<DoneTask<R>> & T,
  ...ending: Ending<Options<R, number>, IfAllFinish<T, Callback<PromiseSettledResult<R>[]>>, Seen>
): void;
export function allSettled(tasks: unknown, options?: unknown, callback?: unknown): unknown {
  return execute('allSettled', options, callback, (run) => {
    const input = readTasks(run.name, tasks, isPlainObject);
    return planOutcomes(input, onTasks(run, input, run.style === 'promise'));
  });
}

export declare namespace allSettled {
  function __promisify__<T extends ListOrObjectOf<DoneTask, T>>(
    tasks: T,
    options?: Options<AnyResult<T, 'done'>, KeyIn<T>> | null,
  ): Promise<Outcomes<T, 'done'>>;
}
