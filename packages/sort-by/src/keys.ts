import { invalid, isFunction } from '@asynclets/core';

/** What items can be sorted by. `null`, `undefined`, `NaN` and an invalid date sort last. */
export type SortKey = string | number | bigint | boolean | Date | null | undefined;

/** A key that `<` can compare with others of its kind, or `undefined` for a missing one. */
export type Comparable = string | number | bigint | boolean | undefined;

/** Checks the key of the item at `index`, and makes it comparable. */
export function readKey(key: unknown, index: number): Comparable {
  // `instanceof` would miss a date from another realm.
  const value = isFunction((key as Date | undefined)?.getTime) ? (key as Date).getTime() : key;
  if (value == null || Number.isNaN(value)) return undefined;
  if (Object(value) === value || typeof value === 'symbol') {
    invalid(
      'sortBy',
      `the key of items[${index}]`,
      'a string, number, bigint, boolean or date',
      key,
    );
  }
  return value as Comparable;
}

/** Orders two keys. `direction` is 1 or -1, and missing keys come last in both. */
export function compareKeys(a: Comparable, b: Comparable, direction: number): number {
  if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
  // `<` between strings and numbers is not transitive, so the two kinds are kept apart.
  const byKind = Number(typeof a === 'string') - Number(typeof b === 'string');
  return direction * (byKind || Number(a > b) - Number(a < b));
}
