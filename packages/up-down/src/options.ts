/** The options of `up`. `down` accepts them too, so that one object can serve both. */
export const KNOWN_OPTIONS: readonly string[] = [
  'limit',
  'concurrency',
  'signal',
  'onProgress',
  'rollback',
  'downArgs',
];
