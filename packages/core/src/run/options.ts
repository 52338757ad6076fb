import { checkFunction } from '../checks/arguments.js';
import { checkOptions, readLimit } from '../checks/options.js';
import type { Options } from '../types/public.js';

/** The options of a combinator that runs one task at a time. */
export const SERIES_OPTIONS: readonly string[] = ['signal', 'drain', 'onProgress'];

/** The options of every other combinator. */
export const OPTIONS: readonly string[] = ['limit', 'concurrency', 'signal', 'drain', 'onProgress'];

/** The common options, checked. */
export interface Settings extends Pick<Options, 'signal' | 'drain' | 'onProgress'> {
  limit?: number | undefined;
}

/** Checks the common options. `known` lists all the options that the combinator takes. */
export function readOptions(name: string, options: unknown, known = OPTIONS): Settings {
  if (options == null) return {};
  checkOptions(name, options, '{ limit: 4, signal }', known);
  const { signal, drain, onProgress } = options as Options;
  if (onProgress !== undefined) checkFunction(name, 'onProgress', onProgress);
  return { limit: readLimit(name, options, undefined), signal, drain, onProgress };
}
