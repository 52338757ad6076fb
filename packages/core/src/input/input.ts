import { invalid } from '../checks/arguments.js';
import type { Key } from '../types/public.js';
import { ignore, isThenable } from '../values.js';
import { type Iterables, openSource, type Source } from './source.js';

/** What a run works through: a list that is all there, or a source that is read item by item. */
export interface Input {
  readonly items: unknown[];
  /** The key of each item, where that is not its position. */
  readonly keys?: Key[] | undefined;
  /** How many items there are, if that is known at the start. */
  readonly total?: number | undefined;
  readonly source?: Source | undefined;
  /** The source is a stream or an async iterable. */
  readonly isAsync?: boolean;
  /** `items` is the caller's own array and not a copy, so it may grow or shrink. */
  readonly isLive?: boolean;
}

/** The method that opens `input`, if it is an iterable, an async iterable or a web stream. */
export function openerOf(input: unknown): (() => unknown) | undefined {
  const source = (typeof input === 'object' ? input : undefined) as Iterables | undefined;
  return (
    source?.[Symbol.asyncIterator] ??
    source?.[Symbol.iterator] ??
    // Only a class's method marks a web stream. In a plain object, this is a key like any other.
    source?.constructor?.prototype?.getReader
  );
}

/** Checks and opens an input. `argument` names it in errors, and `takesObject` picks the objects. */
export function readInput(
  name: string,
  argument: string,
  input: unknown,
  takesObject?: (input: unknown) => boolean,
): Input {
  if (Array.isArray(input)) return { items: [...input], total: input.length };
  const open = openerOf(input);
  if (open) {
    const source = openSource(name, input as Iterables, open);
    const isAsync = !(input as Iterables)[Symbol.iterator] || Symbol.asyncIterator in Object(input);
    return { items: [], total: countItems(input as Iterables), source, isAsync };
  }
  if (!takesObject?.(input) || isThenable(input)) {
    invalid(name, argument, `an iterable${takesObject ? ' or a plain object' : ''}`, input);
  }
  const keys = Object.keys(input as object);
  return { items: Object.values(input as object), total: keys.length, keys };
}

/**
 * `readInput` for tasks among which values may stand. A Map is refused: its `[key, task]` pairs would
 * be taken for such values, and no task would run.
 */
export function readTasks(
  name: string,
  tasks: unknown,
  takesObject: (input: unknown) => boolean,
): Input {
  if (givesPairs(tasks)) {
    const advice = 'Pass Object.fromEntries(tasks) or tasks.values()';
    invalid(name, 'tasks', 'a list or a plain object', tasks, undefined, advice);
  }
  return readInput(name, 'tasks', tasks, takesObject);
}

/** True for a Map from any realm, and for whatever else is iterated by its `entries` method. */
function givesPairs(input: unknown): boolean {
  const open = openerOf(input);
  return !!open && open === (input as Map<unknown, unknown>).entries;
}

/** How many items an iterable has, if it says. An async one can count only those it has so far. */
export function countItems(
  source: Iterables & { size?: unknown; length?: unknown },
): number | undefined {
  const count = source.size ?? source.length;
  return typeof count === 'number' && source[Symbol.iterator] ? count : undefined;
}

/** Gives results by position the shape of the input. For an object, a hole leaves its key out. */
export const shape = ({ keys }: Pick<Input, 'keys'>, results: unknown[]): unknown =>
  keys ? Object.fromEntries(results.flatMap((value, index) => [[keys[index], value]])) : results;

/** Keeps the promises that are still waiting for a slot from being unhandled rejections. */
export function watchPromises(items: unknown[], from: number): void {
  for (let index = from; index < items.length; index++) {
    if (isThenable(items[index])) {
      // The native promise takes its place, so that a lazy thenable runs only once.
      const promise = Promise.resolve(items[index]);
      promise.catch(ignore);
      items[index] = promise;
    }
  }
}
