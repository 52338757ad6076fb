// V8's async stack traces differ between versions, so the build is tried on each that we support.
import assert from 'node:assert/strict';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { projectWith, run, tarballsFor, writeFiles } from './support/projects.js';

const PROGRAM = `
import * as library from 'asynclets';
import { stackTraceCases, theCaller } from './cases.mjs';
const stacks = {};
for (const [name, call] of Object.entries(stackTraceCases(library))) stacks[name] = await theCaller(call);
console.log(JSON.stringify({ version: process.versions.node, stacks }));`;

for (const version of ['20.20.2', '24.21.0']) {
  it(`on Node ${version}, a task's error names the function that awaited the call`, async () => {
    const runtime = await projectWith([`node@${version}`]);
    const project = await projectWith(['--offline', ...tarballsFor('asynclets')]);
    copyFileSync(
      new URL('../testing/stack-traces.js', import.meta.url),
      join(project, 'cases.mjs'),
    );
    writeFiles(project, { 'main.mjs': PROGRAM });
    const printed = JSON.parse(
      await run(project, join(runtime, 'node_modules/.bin/node'), ['main.mjs']),
    );
    const stacks = Object.entries(printed.stacks);
    assert.equal(printed.version, version);
    assert.ok(stacks.length > 90);
    assert.deepEqual(
      stacks.filter(([, stack]) => !/^ {4}at async theCaller /m.test(stack)),
      [],
    );
  });
}
