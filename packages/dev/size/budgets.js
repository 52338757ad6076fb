import { LIGHT, leafEntries, leafPackages } from '@asynclets/dev-build/workspace.js';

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
  bytes: 8400,
};

/** The budget of the five functions that stand in for the best-known `p-*` packages. */
export const FIVE = { names: ['map', 'limiter', 'retry', 'timeout', 'queue'], bytes: 13_510 };

/**
 * The mini budget of the four functions whose `p-*` peers are the best known. A budget may be raised
 * for a reason, but never past its `ceiling`.
 */
export const FOUR = { names: FIVE.names.slice(0, 4), bytes: 3100, ceiling: 3100 };

/** The mini budget of what a page with a search box, uploads, an autosave and polling imports. */
export const PAGE = {
  names: ['limiter', 'retry', 'timeout', 'sleep', 'debounce', 'latest'],
  bytes: 3290,
  ceiling: 3300,
};

/** The packages whose one entry is light, with their ceilings. */
const lightBudgets = () =>
  budgets()
    .filter(({ folder }) => LIGHT.includes(folder))
    .map(({ folder, name, bytes }) => ({
      names: [name],
      from: [`@asynclets/${folder}`, 'asynclets/mini'],
      bytes,
      ceiling: { scope: 1500 }[name],
    }));

/** Each package's `sizeBudgets`: the most bytes that an export may add, minified and gzipped. */
export function budgets() {
  return leafPackages().flatMap(({ folder, manifest }) => {
    const entries = Object.entries(manifest.sizeBudgets ?? {});
    if (entries.length === 0) throw new Error(`${manifest.name} has no sizeBudgets`);
    return entries.map(([name, bytes]) => ({ folder, name, bytes }));
  });
}

/** The budgets of the mini entries. Each has room for a fix, and a rise needs a reason. */
export const miniBudgets = () => [
  ...leafEntries('mini').flatMap(({ specifier, manifest }) =>
    Object.entries(manifest.miniSizeBudgets).map(([name, bytes]) => ({
      names: [name],
      from: [specifier, 'asynclets/mini'],
      bytes,
    })),
  ),
  { names: EIGHT.names, from: ['asynclets/mini'], bytes: 3450 },
  ...lightBudgets(),
  ...[FOUR, PAGE].map((budget) => ({ ...budget, from: ['asynclets/mini'] })),
];

/** The most bytes in a bundle of `require()` of a drop-in, by entry. */
export const REQUIRED = { index: 7570, mini: 2640 };
