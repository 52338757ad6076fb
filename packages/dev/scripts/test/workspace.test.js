import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { namedExports, umbrellaDependencies } from '@asynclets/dev-build/exports.js';
import {
  leafEntries,
  leafPackages,
  publishedPackages,
  readJson,
  root,
} from '@asynclets/dev-build/workspace.js';
import * as umbrella from 'asynclets';
import * as miniUmbrella from 'asynclets/mini';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';

const sourcesOf = (path) =>
  readdirSync(join(path, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => readFileSync(join(path, 'src', file), 'utf8'));

describe.each(publishedPackages())('$manifest.name', ({ folder, path, manifest }) => {
  it('declares exactly the packages that it imports, and they are ours', () => {
    const imported = sourcesOf(path)
      .flatMap((source) => ts.preProcessFile(source).importedFiles.map(({ fileName }) => fileName))
      .filter((specifier) => !specifier.startsWith('.'))
      .map((specifier) => specifier.replace(/\/(internal|mini)$/, ''));
    const declared = Object.keys(manifest.dependencies ?? {});
    expect([...new Set(imported)].sort()).toEqual(declared.sort());
    expect(declared.filter((name) => !name.startsWith('@asynclets/'))).toEqual([]);
  });

  it('has the common skeleton', () => {
    expect(manifest).toMatchObject({ sideEffects: false, license: 'MIT' });
    expect(manifest.files.filter((file) => !['internal', 'mini'].includes(file))).toEqual(['dist']);
    expect(manifest.scripts.prepack).toBe('node ../dev/release/prepack.js');
    expect(readJson(join(path, 'tsconfig.json')).extends).toBe('../../tsconfig.base.json');
    expect(existsSync(join(path, 'README.md'))).toBe(true);
  });

  it.skipIf(folder === 'core')("leaves core's private fields alone", () => {
    expect(sourcesOf(path).flatMap((source) => source.match(/\._[a-z]\w*/g) ?? [])).toEqual([]);
  });
});

describe.each(leafPackages())('$manifest.name', ({ path }) => {
  it('has a README with every section', () => {
    const headings = readFileSync(join(path, 'README.md'), 'utf8').match(/(?<=^## ).*/gm);
    expect(headings).toEqual(
      expect.arrayContaining(['Install', 'Usage', 'Notes', 'Examples', 'See also']),
    );
  });

  it('has every export in the umbrella, and one of them as its default', async () => {
    const { default: main, ...named } = await import(join(path, 'src/index.ts'));
    expect(Object.values(named)).toContain(main);
    expect({ ...umbrella }).toMatchObject(named);
    const all = namedExports(join(root, 'packages/asynclets'));
    expect(all).toEqual(expect.arrayContaining(namedExports(path)));
  });
});

it.each(leafEntries('mini'))(
  '$specifier has only names of the full entry, the same default, and a budget for each function',
  async ({ path, manifest }) => {
    const { default: main, TimeoutError: _, ...named } = await import(join(path, 'src/mini.ts'));
    expect(namedExports(path)).toEqual(expect.arrayContaining(namedExports(path, 'mini')));
    expect(main).toBe(named[(await import(join(path, 'src/index.ts'))).default.name]);
    expect({ ...miniUmbrella }).toMatchObject(named);
    expect(Object.keys(manifest.miniSizeBudgets).sort()).toEqual(Object.keys(named).sort());
  },
);

it.each(leafEntries('mini'))(
  "$specifier is shown in the first 15 lines of its package's README",
  ({ path, specifier, manifest }) => {
    const readme = readFileSync(join(path, 'README.md'), 'utf8');
    const [opening, install] = readme.split(/^## /m);
    expect(opening).toMatch(
      /^# .+\n\n.+\.\n\n.+ minified and gzipped\.\n\n```ts\n[\s\S]+\n```\n\n$/,
    );
    expect(opening).toContain(`from '${specifier}';`);
    expect(opening.trim().split('\n').length).toBeLessThanOrEqual(15);
    expect(install).toContain(`\n\nYou need the full entry, \`${manifest.name}\`, for `);
  },
);

it('has the umbrella depend on every package', () => {
  const { dependencies } = readJson(join(root, 'packages/asynclets/package.json'));
  expect(dependencies).toEqual(umbrellaDependencies());
});
