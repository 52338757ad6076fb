// Bundles the packed build with Metro, as React Native does, and runs the bundle.
import assert from 'node:assert/strict';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { leafEntries } from '@asynclets/dev-build/workspace.js';
import { projectWith, run, tarballsFor, writeFiles } from './support/projects.js';

/** The versions of React Native 0.86 and Expo 57. */
const TOOLS = [
  'metro@0.84.6',
  '@react-native/metro-config@0.86.3',
  '@babel/core@7.28.4',
  '@babel/runtime@7.28.4',
];

const CONFIG = `
  const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config');
  module.exports = mergeConfig(getDefaultConfig(__dirname), {
    // The bundle runs without React Native itself.
    serializer: { getModulesRunBeforeMainModule: () => [] },
    resolver: { useWatchman: false },
    cacheStores: [],
    maxWorkers: 1,
  });`;

const specifiers = [
  'asynclets',
  'asynclets/mini',
  ...['index', 'mini'].flatMap((entry) => leafEntries(entry).map(({ specifier }) => specifier)),
];

/** It prints the functions of each entry, and the result of a small call of each function that has options. */
const ENTRY = `
  ${specifiers.map((specifier, index) => `import * as entry${index} from '${specifier}';`).join('\n')}
  import { calls, miniCalls } from './calls.js';
  const entries = [${specifiers.map((_, index) => `entry${index}`)}];
  const functionsOf = (entry) => Object.keys(entry).filter((key) => typeof entry[key] === 'function').sort();
  async function main() {
    const results = [];
    for (const [library, list] of [[entry0, calls], [entry1, miniCalls]]) {
      for (const { call, needsFetch } of list) {
        if (!needsFetch) results.push(await call(library, { signal: undefined }));
      }
    }
    const doubled = await entry1.scope(({ spawn }) => spawn(entry1.latest(() => entry0.map([1], (n) => n * 2))));
    console.log(JSON.stringify({ names: entries.map(functionsOf), results, doubled }));
  }
  main();`;

it('the umbrella, its mini entry and each package bundle with Metro, and run as in Node', async () => {
  const project = await projectWith(['--prefer-offline', ...TOOLS, ...tarballsFor('asynclets')], {
    type: 'module',
  });
  copyFileSync(
    new URL(import.meta.resolve('@asynclets/dev-testing/calls.js')),
    join(project, 'calls.js'),
  );
  writeFiles(project, { 'metro.config.cjs': CONFIG, 'entry.js': ENTRY });
  const flags = ['--config', 'metro.config.cjs', '--platform', 'android', '--out', 'out/bundle.js'];
  writeFiles(project, { 'out/package.json': { type: 'commonjs' } });
  await run(project, 'node_modules/.bin/metro', ['build', 'entry.js', ...flags]);

  const [bundled, plain] = await Promise.all(
    ['out/bundle.js', 'entry.js'].map(async (file) =>
      JSON.parse(await run(project, 'node', [file])),
    ),
  );
  assert.deepEqual(bundled, plain);
  assert.deepEqual([bundled.names.length, bundled.doubled], [specifiers.length, [2]]);
});
