// Runs the files in programs/jest on the packed umbrella, in Jest 29.
import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { projectWith, run, tarballsFor } from './support/projects.js';

const TOOLS = [
  'jest@29.7.0',
  'jest-environment-jsdom@29.7.0',
  'abort-controller@3.0.0',
  'vue@3.5.48',
];
const SPECS = fileURLToPath(new URL('programs/jest', import.meta.url));
const CALLS = fileURLToPath(import.meta.resolve('@asynclets/dev-testing/calls.js'));

it('works under fake timers, in jsdom, with polyfilled signals, in Vue and with spies', async () => {
  const jest = { testMatch: ['**/*.spec.cjs'], transform: {}, watchman: false, cache: false };
  const project = await projectWith(['--prefer-offline', ...TOOLS, ...tarballsFor('asynclets')], {
    jest,
  });
  cpSync(SPECS, project, { recursive: true });
  await build({ entryPoints: [CALLS], format: 'cjs', outfile: join(project, 'calls.cjs') });

  await run(project, 'node_modules/.bin/jest', [
    '--runInBand',
    '--json',
    '--outputFile=report.json',
  ]);
  const { testResults } = JSON.parse(readFileSync(join(project, 'report.json'), 'utf8'));
  assert.deepEqual(
    testResults.map(({ name, status }) => `${basename(name)} ${status}`).sort(),
    readdirSync(SPECS)
      .filter((file) => file.endsWith('.spec.cjs'))
      .map((file) => `${file} passed`)
      .sort(),
  );
});
