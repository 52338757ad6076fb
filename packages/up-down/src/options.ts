import { checkBoolean, readOptions } from '@asynclets/core';
import type { UpOptions } from './types.js';

/** The options of `up`. `down` accepts them too, so that one object can serve both. */
const KNOWN_OPTIONS: readonly string[] = [
  'limit',
  'concurrency',
  'signal',
  'onProgress',
  'passContext',
  'rollback',
  'downArgs',
];

/** Checks the options that `up` and `down` share, and gives a copy of all the options. */
export function readSettings(name: string, options: unknown): UpOptions<object> {
  readOptions(name, options, KNOWN_OPTIONS);
  const settings = { ...(options as UpOptions<object>) };
  if (settings.passContext !== undefined) checkBoolean(name, 'passContext', settings.passContext);
  return settings;
}
