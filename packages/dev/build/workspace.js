// What the scripts, the checks and the benchmark know about the workspace.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

export const CORE = '@asynclets/core';

export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** Every published package, as `{ folder, path, manifest }`, core and the umbrella included. */
export function publishedPackages() {
  return readdirSync(join(root, 'packages'))
    .map((folder) => ({ folder, path: join(root, 'packages', folder) }))
    .filter(({ path }) => existsSync(join(path, 'package.json')))
    .map((found) => ({ ...found, manifest: readJson(join(found.path, 'package.json')) }))
    .filter(({ manifest }) => !manifest.private);
}

/** The packages that users install one by one, which the umbrella re-exports. */
export function leafPackages() {
  return publishedPackages().filter(({ folder }) => folder !== 'core' && folder !== 'asynclets');
}

/** The leaf packages that have this entry, 'index' or 'mini', each with its `specifier` to import. */
export function leafEntries(entry) {
  return leafPackages()
    .filter(({ path }) => existsSync(join(path, `src/${entry}.ts`)))
    .map((found) => ({ ...found, specifier: specifierOf(found.manifest.name, entry) }));
}

/** The folders of the packages whose one entry is light already. */
export const LIGHT = ['latest', 'scope'];

/** What an entry of the umbrella re-exports. The light packages are in both. */
export const umbrellaEntries = (entry) =>
  ['index', 'mini'].flatMap((own) =>
    leafEntries(own)
      .filter(({ folder }) => own === entry || LIGHT.includes(folder))
      .map((found) => ({ ...found, entry: own })),
  );

export const specifierOf = (name, entry) => (entry === 'index' ? name : `${name}/${entry}`);

/** The source of an entry such as `@asynclets/map` or `@asynclets/map/mini`, from `packages`. */
export function sourceOf(specifier) {
  const [, folder, entry = 'index'] = specifier.split('/');
  return `${folder}/src/${entry}.ts`;
}

export const camelCase = (folder) => folder.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

export const tarballName = (name) => `${name.replace('@', '').replace('/', '-')}.tgz`;

/** The folders of the packages that replace a namesake on npm. */
export const DROP_INS = [
  'array-parallel',
  'array-series',
  'async-each',
  'run-parallel',
  'run-series',
];
