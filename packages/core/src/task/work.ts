import { checkFunction } from '../checks/arguments.js';
import type { Input } from '../input/input.js';
import type { Key } from '../types/public.js';
import type { Style } from '../types/signatures.js';
import { type AnyFunction, isFunction } from '../values.js';

/** A call of one of the public functions. */
export interface Call {
  /** The function's name, for errors and warnings. */
  readonly name: string;
  /** What its tasks get: a context, `done`, or both in one (`either`). */
  readonly style: Style;
}

/** How an item becomes a call of the user's function. */
export interface Work<Item = never> {
  /** Calls the user's function. `handle` is the task's context or its `done`. */
  call(item: Item, handle: never, key: Key): unknown;
  /** The function that `call` runs for this item. */
  functionOf(item: Item): AnyFunction;
  /** How many arguments come before `done`. The default is none. */
  argumentsBeforeDone?(item: Item): number;
  /** For a call that guesses whether a task takes `done`: the function that does not guess. */
  instead?: string;
  /** One function is called on every item, so the input is data and not a list of tasks. */
  takesItems?: boolean;
  /** The item's index or key comes just before the context. */
  passesKey?: boolean;
  /**
   * Promises may be handed in. With `items`, one is awaited before `call` gets it. With `results`,
   * an entry that is not a function stands for a task's result.
   */
  awaits?: 'items' | 'results' | undefined;
}

/** Each task is a call of `fn` on an item. `argument` names `fn` in an error. */
export function onItems({ name, style }: Call, argument: string, fn: unknown): Work<unknown> {
  checkFunction(name, argument, fn);
  const givesContext = style === 'promise';
  return {
    call: givesContext
      ? (item, context, key) => fn(item, key, context)
      : (item, done) => fn(item, done),
    functionOf: () => fn,
    argumentsBeforeDone: () => 1,
    takesItems: true,
    passesKey: givesContext,
    awaits: givesContext ? 'items' : undefined,
  };
}

/** Throws unless `entry`, the one with this key in the list `argument`, is a function. */
export function checkEntry(
  name: string,
  argument: string,
  key: Key,
  entry: unknown,
): asserts entry is AnyFunction {
  if (!isFunction(entry)) checkFunction(name, `${argument}[${key}]`, entry);
}

/** Throws unless every entry of an array or object is a function. */
export function checkEntries(name: string, argument: string, { items, keys }: Input): void {
  for (let index = 0; index < items.length; index++) {
    const entry = items[index];
    if (!isFunction(entry)) checkEntry(name, argument, keys?.[index] ?? index, entry);
  }
}

/**
 * Each entry of `input` is a task of its own, called with `thisArg`. With `takesValues`, a promise
 * or any other value may stand for a task.
 */
export function onTasks(
  run: Call & { fail(error: unknown): void },
  input: Input,
  takesValues: boolean,
  thisArg?: unknown,
): Work<AnyFunction> {
  if (!takesValues) checkEntries(run.name, 'tasks', input);
  return {
    call(task, handle, key) {
      // The engine can inline a plain call, but not one through `call`.
      if (isFunction(task))
        return thisArg === undefined ? task(handle) : task.call(thisArg, handle);
      // An iterator's entries are checked as they arrive. A bad one is not a task's failure, which
      // `allSettled` would go on from, so it fails the call.
      try {
        return checkEntry(run.name, 'tasks', key, task);
      } catch (error) {
        run.fail(error);
        throw error;
      }
    },
    functionOf: (task) => task,
    awaits: takesValues ? 'results' : undefined,
  };
}
