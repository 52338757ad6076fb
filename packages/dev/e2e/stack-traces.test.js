// V8's async stack traces differ between versions, so the build is tried on each that we support.
import assert from 'node:assert/strict';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { installNode } from './support/node-versions.js';
import { projectWith, run, tarballsFor, writeFiles } from './support/projects.js';

const PROGRAM = `
import * as library from 'asynclets';
import * as mini from 'asynclets/mini';
import { miniStackTraceCases, stackTraceCases, theCaller } from './cases.mjs';
const stacks = {};
for (const [name, call] of Object.entries(stackTraceCases(library))) stacks[name] = await theCaller(call);
for (const [name, call] of Object.entries(miniStackTraceCases(mini))) stacks['mini ' + name] = await theCaller(call);
console.log(JSON.stringify(stacks));`;

for (const major of [20, 24]) {
  it(`on Node ${major}, a task's error names the function that awaited the call`, async () => {
    const node = await installNode(major);
    const project = await projectWith(['--offline', ...tarballsFor('asynclets')]);
    copyFileSync(
      new URL(import.meta.resolve('@asynclets/dev-testing/stack-traces.js')),
      join(project, 'cases.mjs'),
    );
    writeFiles(project, { 'main.mjs': PROGRAM });
    const printed = JSON.parse(await run(project, node, ['main.mjs']));
    const stacks = Object.entries(printed);
    assert.ok(stacks.length > 90);
    assert.deepEqual(
      stacks.filter(([, stack]) => !/^ {4}at async theCaller /m.test(stack)),
      [],
    );
  });
}
