import { readdirSync } from 'node:fs';

function importAll() {
  const folder = new URL('scenarios/', import.meta.url);
  const files = readdirSync(folder).sort();
  return files.map((file) => import(new URL(file, folder)));
}

/**
 * Every scenario in ./scenarios. A scenario has:
 * - `group` and `name`: its table and its row.
 * - `size`: how many tasks one call runs.
 * - `style`: 'promise' or 'callback'.
 * - `input()`: makes the data, and `expected(input)` the right result. `cleanUp(input)` is optional.
 * - `contenders`: by name, `(input) => promise` or `(input, callback) => void`. Ours is `asynclets`.
 * - `targets`: a list of `{ against: [names], most }`, our time over that of the fastest of those.
 * - `shown`: its title in docs/performance.md, if it is to be there. With `chart`, it is drawn too.
 * - `measures: 'memory'`, if each contender instead returns a promise of the bytes that it held.
 * - `measures: 'start-up'`, if each contender instead returns the milliseconds that it took.
 * - `measures: 'virtual time'`, if it returns a promise of the milliseconds on a fake clock.
 */
export async function loadScenarios() {
  const modules = await Promise.all(importAll());
  return modules.flatMap((module) => module.default);
}

/** One scenario. It skips the files that do not load, as an older build may lack their imports. */
export async function loadScenario(id) {
  const modules = await Promise.allSettled(importAll());
  return modules.flatMap(({ value }) => value?.default ?? []).find((found) => idOf(found) === id);
}

export const idOf = ({ group, name, size }) => `${group}: ${name}, ${size}`;

export const range = (size) => Array.from({ length: size }, (_, index) => index);
