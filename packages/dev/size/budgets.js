import { leafEntries, leafPackages } from '@asynclets/dev-build/workspace.js';

/** The budget of the eight main combinators in one bundle. */
export const EIGHT = {
  names: [
    'arraySeries',
    'arrayParallel',
    'asyncEach',
    'runParallel',
    'waterfall',
    'race',
    'filter',
    'map',
  ],
  bytes: 6800,
};

/** The budget of the five functions that stand in for the best-known `p-*` packages. */
export const FIVE = { names: ['map', 'limiter', 'retry', 'timeout', 'queue'], bytes: 10_550 };

/** Each package's `sizeBudgets`: the most bytes that an export may add, minified and gzipped. */
export function budgets() {
  return leafPackages().flatMap(({ folder, manifest }) => {
    const entries = Object.entries(manifest.sizeBudgets ?? {});
    if (entries.length === 0) throw new Error(`${manifest.name} has no sizeBudgets`);
    return entries.map(([name, bytes]) => ({ folder, name, bytes }));
  });
}

/** The budgets of the mini entries. They are a promise to users, and are never raised. */
export const miniBudgets = () => [
  ...leafEntries('mini').flatMap(({ specifier, manifest }) =>
    Object.entries(manifest.miniSizeBudgets).map(([name, bytes]) => ({
      names: [name],
      from: [specifier, 'asynclets/mini'],
      bytes,
    })),
  ),
  { names: EIGHT.names, from: ['asynclets/mini'], bytes: 1900 },
  { names: ['map', 'limiter', 'retry', 'timeout'], from: ['asynclets/mini'], bytes: 2000 },
];

/** The most bytes in a bundle of `require()` of a drop-in, by entry. */
export const REQUIRED = { index: 6300, mini: 1700 };
