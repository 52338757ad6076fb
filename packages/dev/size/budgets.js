import { leafPackages } from '../scripts/workspace.js';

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
  bytes: 6880,
};

/** Each package's `sizeBudgets`: the most bytes that an export may add, minified and gzipped. */
export function budgets() {
  return leafPackages().flatMap(({ folder, manifest }) => {
    const entries = Object.entries(manifest.sizeBudgets ?? {});
    if (entries.length === 0) throw new Error(`${manifest.name} has no sizeBudgets`);
    return entries.map(([name, bytes]) => ({ folder, name, bytes }));
  });
}
