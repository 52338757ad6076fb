// Programs that use an installed package in every form, to be run and type-checked.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { namedExports } from '../../scripts/umbrella.js';
import { leafPackages, root } from '../../scripts/workspace.js';
import { emptyFolder, run, writeFiles } from './projects.js';

const valuesOf = (path) =>
  namedExports(path)
    .filter(({ isType }) => !isType)
    .map((found) => found.name)
    .sort();

/** Loads `name` in `project` by `import` and by `require`, and compares it with the source in `path`. */
export async function assertLoads(project, name, path) {
  const values = valuesOf(path);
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
  const single = name !== 'asynclets';
  assert.deepEqual(JSON.parse(await run(project, 'node', ['load.mjs'])), {
    imported: values,
    required: values,
    defaults: [single, single],
    requireGivesTheFunction: single,
  });
}

/** Writes consumers of every export of `name` into `project`. None of its values may be `any`. */
export function writeTypedConsumers(project, name, path) {
  const exported = namedExports(path);
  const list = exported.map((found) => `${found.isType ? 'type ' : ''}${found.name}`).join(', ');
  const values = valuesOf(path);
  const notAny = (value) => `// @ts-expect-error\n${value}.noSuchProperty;\n`;
  const named = `import { ${list} } from '${name}';\n${values.map(notAny).join('')}`;
  const withDefault =
    name === 'asynclets' ? named : `import main from '${name}';\n${named}${notAny('main')}`;
  writeFiles(project, {
    'consumer.mts': withDefault,
    'consumer.cts': `import whole = require('${name}');\n${withDefault}${notAny('whole')}`,
  });
}

/** Checks that each `asynclets/<package>` has that package's exports, and that they are the umbrella's. */
export async function assertSubpathsLoad(project) {
  writeFiles(project, {
    'subpaths.mjs': `
      import * as umbrella from 'asynclets';
      const found = {};
      for (const folder of process.argv.slice(2)) {
        const { default: main, ...named } = await import('asynclets/' + folder);
        const names = Object.keys(named).map((key) => (named[key] === umbrella[key] ? key : key + ' differs'));
        found[folder] = { names, hasDefault: Object.values(named).includes(main) };
      }
      console.log(JSON.stringify(found));`,
  });
  const expected = Object.fromEntries(
    leafPackages().map(({ folder, path }) => [folder, { names: valuesOf(path), hasDefault: true }]),
  );
  const printed = await run(project, 'node', ['subpaths.mjs', ...Object.keys(expected)]);
  assert.deepEqual(JSON.parse(printed), expected);
}

/** Writes consumers of every subpath, each in a folder of its own in `project`. Gives the folders. */
export const writeSubpathConsumers = (project) =>
  leafPackages().map(({ folder, path }) => {
    const consumers = join(project, 'subpaths', folder);
    writeTypedConsumers(consumers, `asynclets/${folder}`, path);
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
