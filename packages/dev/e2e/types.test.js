// Libraries that wrap ours and publish declaration files, installed by pnpm with nothing hoisted.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { namedExports } from '@asynclets/dev-build/exports.js';
import { leafPackages, publishedPackages, specifierOf } from '@asynclets/dev-build/workspace.js';
import { compilers } from '@asynclets/dev-types/compilers.js';
import { miniWrappers, VALUES, wrappers } from '@asynclets/dev-types/wrappers.js';
import { emptyFolder, run, tarball, writeFiles } from './support/projects.js';

/** One library for each entry of each package, the umbrella included. */
const libraries = Object.entries({ index: wrappers, mini: miniWrappers }).flatMap(([entry, all]) =>
  publishedPackages()
    .filter(({ folder, path }) => folder !== 'core' && existsSync(join(path, `src/${entry}.ts`)))
    .map(({ folder, path, manifest }) => ({
      folder: entry === 'mini' ? `${folder}-mini` : folder,
      dependency: manifest.name,
      name: specifierOf(manifest.name, entry),
      values: namedExports(path, entry).filter(({ isType }) => !isType),
      rows: folder === 'asynclets' ? Object.values(all).flat() : (all[folder] ?? []),
    })),
);

const importOf = (name, extension) =>
  extension === 'cts' ? `import lib = require('${name}');` : `import * as lib from '${name}';`;

/** Exports whose types are the parameters and the result of every function. */
function partsSource({ name, values }, extension) {
  return [
    importOf(name, extension),
    'declare function partsOf<F>(fn: F): F extends (...args: infer A) => infer R ? [A, R] : F;',
    ...values.map((value) => `export const ${value.name}Parts = partsOf(lib.${value.name});`),
  ].join('\n');
}

function librarySource({ name, rows }, extension) {
  // In a .mts or .cts file, a lone type parameter of an arrow function needs a comma.
  const functions = rows.map(([wrapper]) => wrapper.replace(/^<T>/, '<T,>'));
  return [
    importOf(name, extension),
    ...functions.map((wrapper, index) => `export const wrapper${index} = ${wrapper};`),
  ].join('\n');
}

/** A program that sees only the library's declaration file, and checks the type of each call. */
function userSource({ rows }, extension) {
  return [
    `import * as library from './library.${extension.replace('t', 'j')}';${VALUES}`,
    'type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;',
    ...rows.flatMap(([, call, type], index) => [
      `const result${index} = library.wrapper${index}${call};`,
      `true satisfies Same<Awaited<typeof result${index}>, ${type}>;`,
    ]),
  ].join('\n');
}

const workspace = emptyFolder();

/** Writes an ESM and a CommonJS file called `name` into each library, and gives their paths. */
function writeSources(name, source) {
  const files = libraries.flatMap((library) =>
    ['mts', 'cts'].map((extension) => [
      `${library.folder}/${name}.${extension}`,
      source(library, extension),
    ]),
  );
  writeFiles(workspace, Object.fromEntries(files));
  return files.map(([file]) => file);
}

function compile(tsc, files, options) {
  const common = { strict: true, target: 'es2022', module: 'node16', types: [] };
  writeFiles(workspace, { 'tsconfig.json': { compilerOptions: { ...common, ...options }, files } });
  return run(workspace, 'node', [tsc]);
}

describe('a library that wraps ours, under pnpm', () => {
  before(async () => {
    const overrides = Object.fromEntries(
      publishedPackages().map(({ manifest: { name } }) => [name, `file:${tarball(name)}`]),
    );
    writeFiles(workspace, {
      'package.json': { private: true },
      'pnpm-workspace.yaml': { packages: ['*'], hoist: false, overrides },
    });
    for (const { folder, dependency } of libraries) {
      const manifest = { name: `wraps-${folder}`, dependencies: { [dependency]: '*' } };
      writeFiles(workspace, { [`${folder}/package.json`]: manifest });
    }
    await run(workspace, 'pnpm', ['install', '--offline', '--no-frozen-lockfile']);
  });

  it('has wrappers only for packages that exist, and cannot reach core', async () => {
    const folders = leafPackages().map(({ folder }) => folder);
    assert.deepEqual(
      Object.keys(wrappers).filter((folder) => !folders.includes(folder)),
      [],
    );
    await assert.rejects(
      run(join(workspace, 'map'), 'node', ['-e', 'require("@asynclets/core")']),
      /Cannot find module/,
    );
  });

  for (const { version, tsc } of compilers) {
    it(`publishes exact types with TypeScript ${version}`, async () => {
      const sources = [
        ...writeSources('library', librarySource),
        ...writeSources('parts', partsSource),
      ];
      await compile(tsc, sources, { declaration: true, emitDeclarationOnly: true });
      for (const source of sources) {
        rmSync(join(workspace, source));
        const declarations = readFileSync(join(workspace, source.replace('.', '.d.')), 'utf8');
        const { name } = libraries.find(({ folder }) => source.startsWith(`${folder}/`));
        const imported = [...declarations.matchAll(/import\(["'](.*?)["']/g)].map(
          ([, from]) => from,
        );
        assert.deepEqual(
          imported.filter((from) => from !== name),
          [],
          source,
        );
      }
      await compile(tsc, writeSources('user', userSource), { noEmit: true });
    });
  }
});
