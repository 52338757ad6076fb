import { describeContract } from '@asynclets/dev/testing';
import { mapStream } from '@asynclets/map-stream';
import { collect } from './collect.js';

const { compare } = new Intl.Collator('en', { numeric: true });

// Unordered, with no default limit and a consumer that never waits, the stream is `map`.
function asMap(options) {
  if (options != null && options.constructor !== Object) return options;
  const hasLimit = options?.limit !== undefined || options?.concurrency !== undefined;
  return { ...options, ...(!hasLimit && { limit: Infinity }), ordered: false };
}

describeContract({
  name: 'mapStream',
  call: async (items, fn, options) =>
    (await collect(mapStream(items, fn, asMap(options)))).sort(compare),
  input: 'items',
  fn: 'fn',
  promiseOnly: true,
});
