import { describeContract } from '@asynclets/dev/testing';
import { every, find, some } from '@asynclets/find';
import { describe } from 'vitest';

/** `find`, with `change` applied to its options unless they are no object, which it must refuse. */
const findWith =
  (change) =>
  (items, test, ...ending) => {
    const [options, callback] = typeof ending[0] === 'function' ? [undefined, ...ending] : ending;
    const isObject = options == null || options.constructor === Object;
    return find(items, test, isObject ? change(options ?? {}) : options, callback);
  };

const unordered = findWith((options) => ({ ...options, ordered: false }));

// In input order, outcomes are ranked by position where the suite ranks them by time. One test at
// a time, the two agree. What overlapping tests do is in find.test.ts.
const inSeries = findWith((options) => {
  const { concurrency = 1, limit = concurrency } = options;
  return limit === Infinity || (Number.isInteger(limit) && limit > 0)
    ? { ...options, concurrency: undefined, limit: 1 }
    : options;
});

const shared = { input: 'items', fn: 'test' };
const winner = ([{ item }]) => item;

describe('when no test decides', () => {
  const none = { ...shared, value: () => false };
  describeContract({ ...none, name: 'some', call: some, result: () => false });
  describeContract({ ...shared, name: 'every', call: every, result: () => true });
  describeContract({ ...none, name: 'find', call: unordered, result: () => undefined });
  describe('in input order', () => {
    describeContract({
      ...none,
      name: 'find',
      call: inSeries,
      series: true,
      result: () => undefined,
    });
  });
});

describe('when any test decides', () => {
  const any = { ...shared, firstWins: true };
  describeContract({ ...any, name: 'some', call: some, result: () => true });
  describeContract({ ...any, name: 'find', call: unordered, result: winner });
  describe('in input order', () => {
    describeContract({ ...any, name: 'find', call: inSeries, series: true, result: winner });
  });
});
