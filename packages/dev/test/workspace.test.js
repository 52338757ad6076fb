import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as umbrella from 'asynclets';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { namedExports, umbrellaDependencies } from '../scripts/umbrella.js';
import { leafPackages, publishedPackages, readJson, root } from '../scripts/workspace.js';

const sourcesOf = (path) =>
  readdirSync(join(path, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => readFileSync(join(path, 'src', file), 'utf8'));

describe.each(publishedPackages())('$manifest.name', ({ folder, path, manifest }) => {
  it('declares exactly the packages that it imports, and they are ours', () => {
    const imported = sourcesOf(path)
      .flatMap((source) => ts.preProcessFile(source).importedFiles.map(({ fileName }) => fileName))
      .filter((specifier) => !specifier.startsWith('.'))
      .map((specifier) => specifier.replace(/\/internal$/, ''));
    const declared = Object.keys(manifest.dependencies ?? {});
    expect([...new Set(imported)].sort()).toEqual(declared.sort());
    expect(declared.filter((name) => !name.startsWith('@asynclets/'))).toEqual([]);
  });

  it('has the common skeleton', () => {
    expect(manifest).toMatchObject({ sideEffects: false, license: 'MIT' });
    expect(manifest.files.filter((file) => file !== 'internal')).toEqual(['dist']);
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

it('has the umbrella depend on every package', () => {
  const { dependencies } = readJson(join(root, 'packages/asynclets/package.json'));
  expect(dependencies).toEqual(umbrellaDependencies());
});
