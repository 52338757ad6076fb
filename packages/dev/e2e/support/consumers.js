// Programs that use an installed package in every form, to be run and type-checked.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { namedExports } from '@asynclets/dev-build/exports.js';
import { leafEntries, root } from '@asynclets/dev-build/workspace.js';
import { emptyFolder, run, writeFiles } from './projects.js';

const valuesOf = (path, entry) =>
  namedExports(path, entry)
    .filter(({ isType }) => !isType)
    .map((found) => found.name)
    .sort();

/** The entry that a specifier such as `@asynclets/map/mini` names. */
const entryOf = (name) => (name.endsWith('/mini') ? 'mini' : 'index');
const isUmbrella = (name) => /^asynclets(\/mini)?$/.test(name);

/** Loads `name` in `project` by `import` and by `require`, and compares it with the source in `path`. */
export async function assertLoads(project, name, path) {
  const values = valuesOf(path, entryOf(name));
  writeFiles(project, {
    'load.mjs': `
      import { createRequire } from 'node:module';
      import * as imported from '${name}';
      const required = createRequire(import.meta.url)('${name}');
      const functions = (api) =>
        Object.keys(api).filter((key) => key !== 'default' && typeof api[key] === 'function').sort();
      const isNamedToo = (api, main) => functions(api).some((key) => api[key] === main);
      console.log(JSON.stringify({
        imported: functions(imported),
        required: functions(required).filter((key) => !Object.hasOwn(imported.default ?? {}, key)),
        defaults: [isNamedToo(imported, imported.default), isNamedToo(required, required.default)],
        requireGivesTheFunction: required === required.default,
      }));`,
  });
  const single = !isUmbrella(name);
  assert.deepEqual(JSON.parse(await run(project, 'node', ['load.mjs'])), {
    imported: values,
    required: values,
    defaults: [single, single],
    requireGivesTheFunction: single,
  });
}

/** Writes consumers of every export of `name` into `project`. None of its values may be `any`. */
export function writeTypedConsumers(project, name, path) {
  const exported = namedExports(path, entryOf(name));
  const list = exported.map((found) => `${found.isType ? 'type ' : ''}${found.name}`).join(', ');
  const values = valuesOf(path, entryOf(name));
  const notAny = (value) => `// @ts-expect-error\n${value}.noSuchProperty;\n`;
  const named = `import { ${list} } from '${name}';\n${values.map(notAny).join('')}`;
  const withDefault = isUmbrella(name)
    ? named
    : `import main from '${name}';\n${named}${notAny('main')}`;
  writeFiles(project, {
    'consumer.mts': withDefault,
    'consumer.cts': `import whole = require('${name}');\n${withDefault}${notAny('whole')}`,
  });
}

/** Each `asynclets/<package>` and `asynclets/<package>/mini`, with the path of its package. */
const subpaths = () =>
  ['index', 'mini']
    .flatMap(leafEntries)
    .map(({ specifier, path }) => ({ name: specifier.slice(1), path }));

/** Checks that each subpath has its package's exports, and that they are the umbrella's. */
export async function assertSubpathsLoad(project) {
  writeFiles(project, {
    'subpaths.mjs': `
      const found = {};
      for (const name of process.argv.slice(2)) {
        const umbrella = await import(name.endsWith('/mini') ? 'asynclets/mini' : 'asynclets');
        const { default: main, ...named } = await import(name);
        const names = Object.keys(named).map((key) => (named[key] === umbrella[key] ? key : key + ' differs'));
        found[name] = { names, hasDefault: Object.values(named).includes(main) };
      }
      console.log(JSON.stringify(found));`,
  });
  const expected = Object.fromEntries(
    subpaths().map(({ name, path }) => [
      name,
      { names: valuesOf(path, entryOf(name)), hasDefault: true },
    ]),
  );
  const printed = await run(project, 'node', ['subpaths.mjs', ...Object.keys(expected)]);
  assert.deepEqual(JSON.parse(printed), expected);
}

/** Writes consumers of every subpath, each in a folder of its own in `project`. Gives the folders. */
export const writeSubpathConsumers = (project) =>
  subpaths().map(({ name, path }) => {
    const consumers = join(project, 'subpaths', name);
    writeTypedConsumers(consumers, name, path);
    // Subpaths are for ESM only.
    writeFiles(consumers, { 'consumer.cts': '' });
    return consumers;
  });

const SETTINGS = {
  'node16, with Node’s types and no DOM': {
    files: ['consumer.mts', 'consumer.cts'],
    options: {
      module: 'node16',
      lib: ['es2022'],
      types: ['node'],
      typeRoots: [join(root, 'node_modules/@types')],
    },
  },
  'node10, which ignores "exports"': {
    files: ['consumer.cts'],
    options: {
      module: 'commonjs',
      moduleResolution: 'node10',
      ignoreDeprecations: '6.0',
      types: [],
    },
  },
  'node10, for ES modules': {
    files: ['consumer.mts'],
    options: { module: 'esnext', moduleResolution: 'node10', ignoreDeprecations: '6.0', types: [] },
  },
  'bundler, with the DOM and no Node types': {
    files: ['consumer.mts'],
    options: { module: 'esnext', moduleResolution: 'bundler', lib: ['es2022', 'dom'], types: [] },
  },
};

/** Type-checks the consumers in `projects`, and the declarations that they load, in each setting. */
export async function assertTypeChecks(projects) {
  for (const [setting, { files, options }] of Object.entries(SETTINGS)) {
    const folder = emptyFolder();
    writeFiles(folder, {
      'tsconfig.json': {
        compilerOptions: { strict: true, noEmit: true, target: 'es2022', ...options },
        files: projects.flatMap((project) => files.map((file) => join(project, file))),
      },
    });
    await assert.doesNotReject(
      run(folder, 'node', [join(root, 'node_modules/typescript/bin/tsc')]),
      setting,
    );
  }
}
