import {
  type AnyFunction,
  createGuessingRun,
  execute,
  invalid,
  isPlainObject,
  type Key,
  OPTIONS,
  onItems,
  type Plan,
  type Run,
  readInput,
  SERIES_OPTIONS,
} from '@asynclets/core';
import { findTask, invalidTask } from './find-task.js';
import type { NamedTasks } from './types.js';

function planTasks(run: Run, methods: object, tasks: unknown): Plan {
  const resolve = (task: unknown, key: Key): AnyFunction =>
    findTask(methods, task) ?? invalidTask(run.name, `tasks[${key}]`, task);
  const input = readInput(run.name, 'tasks', tasks, isPlainObject);
  const items = input.items.map((task, index) => resolve(task, input.keys?.[index] ?? index));
  return {
    input: { ...input, items },
    work: {
      // The entries of an iterator can only be resolved as they arrive.
      call: (task, done, key) => resolve(task, key).call(methods, done),
      functionOf: (task) => findTask(methods, task) as AnyFunction,
    },
  };
}

function planItems(run: Run, methods: object, items: unknown, task: unknown): Plan {
  const fn = findTask(methods, task) ?? invalidTask(run.name, 'task', task);
  return {
    work: {
      ...onItems(run, 'task', fn),
      call: (item, done) => fn.call(methods, item, done),
      awaits: run.style === 'either' ? 'items' : undefined,
    },
    input: readInput(run.name, 'items', items, isPlainObject),
  };
}

/** Makes a call in which the tasks get `done` even if there is no callback. */
function executeWithDone(
  kind: 'series' | 'parallel' | 'map',
  options: unknown,
  callback: unknown,
  describe: (run: Run) => Plan,
): unknown {
  const isSeries = kind === 'series';
  const describeWithKind = (run: Run): Plan => {
    const { input, work } = describe(run);
    return {
      input,
      work: run.style === 'either' ? { ...work, instead: kind } : work,
      limit: isSeries ? 1 : undefined,
    };
  };
  const known = isSeries ? SERIES_OPTIONS : OPTIONS;
  return execute(
    `namedTasks.${kind}`,
    options,
    callback,
    describeWithKind,
    known,
    createGuessingRun,
  );
}

/**
 * Gives `series`, `parallel` and `map`, in which a task is a function or the name of one of
 * `methods`. Tasks get `methods` as `this`, and get `done` even if the call has no callback.
 *
 * @example
 * const tasks = namedTasks({ user: async () => 'Ada', unread: (done: (error: null, count: number) => void) => done(null, 3) });
 * console.log(await tasks.parallel(['user', 'unread'])); // => [ 'Ada', 3 ]
 */
export function namedTasks<Methods extends object>(methods: Methods): NamedTasks<Methods>;
export function namedTasks(methods: object): unknown {
  if (Object(methods) !== methods) invalid('namedTasks', 'methods', 'an object', methods);
  return {
    series: (tasks: unknown, options?: unknown, callback?: unknown): unknown =>
      executeWithDone('series', options, callback, (run) => planTasks(run, methods, tasks)),
    parallel: (tasks: unknown, options?: unknown, callback?: unknown): unknown =>
      executeWithDone('parallel', options, callback, (run) => planTasks(run, methods, tasks)),
    map: (items: unknown, task: unknown, options?: unknown, callback?: unknown): unknown =>
      executeWithDone('map', options, callback, (run) => planItems(run, methods, items, task)),
  };
}
