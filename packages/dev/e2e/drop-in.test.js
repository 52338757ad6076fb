// A real program, unchanged, on a drop-in.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { DROP_INS, root } from '@asynclets/dev-build/workspace.js';
import { installNode } from './support/node-versions.js';
import {
  emptyFolder,
  programFrom,
  projectWith,
  run,
  tarball,
  writeFiles,
} from './support/projects.js';

const PROGRAM = `
  const { createRequire } = require('node:module');
  const inside = (from, name) => createRequire(from.resolve(name));
  const scandir = ['fast-glob', '@nodelib/fs.walk', '@nodelib/fs.scandir'].reduce(inside, require);
  const path = scandir.resolve('run-parallel');
  const original = scandir('run-parallel');
  let calls = 0;
  require.cache[path].exports = (...args) => (calls++, original(...args));
  // With stats, fast-glob reads every entry of a folder through run-parallel.
  require('fast-glob')('**/*.txt', { cwd: process.argv[2], stats: true }).then((entries) => {
    const files = entries.map(({ path, stats }) => path + ' ' + stats.size).sort();
    console.log(JSON.stringify({ package: scandir('run-parallel/package.json').name, calls, files }));
  });`;

async function listIn(project, tree) {
  writeFiles(project, { 'list.cjs': PROGRAM });
  return JSON.parse(await run(project, 'node', ['list.cjs', tree]));
}

/** A project with fast-glob, installed by `manager` with the manual's lines that start with `field`. */
async function overriddenAsInTheManual(field, manager, args) {
  const lines = readFileSync(join(root, 'docs/install.md'), 'utf8')
    .replaceAll('/path/to/clone', root)
    .match(new RegExp(`^\\{\\n  "${field}".*?^\\}`, 'ms'))[0];
  const project = emptyFolder();
  writeFiles(project, {
    'package.json': { private: true, dependencies: { 'fast-glob': '3.3.3' }, ...JSON.parse(lines) },
  });
  await run(project, manager, ['install', ...args]);
  return project;
}

const installYarn = () => programFrom('yarn@1.22.22', 'yarn');

const overriders = {
  npm: () =>
    projectWith(['fast-glob@3.3.3'], {
      dependencies: {
        '@asynclets/core': `file:${tarball('@asynclets/core')}`,
        'run-parallel': `file:${tarball('@asynclets/run-parallel')}`,
      },
      overrides: { 'run-parallel': '$run-parallel' },
    }),
  pnpm: () => overriddenAsInTheManual('pnpm', 'pnpm', []),
  async yarn() {
    const registry = await run(root, 'npm', ['config', 'get', 'registry']);
    // Yarn would take a tarball from its cache, though a newer one has the same path and version.
    const args = ['--registry', registry, '--cache-folder', emptyFolder()];
    return overriddenAsInTheManual('resolutions', await installYarn(), args);
  },
};

describe('fast-glob lists the same files with run-parallel overridden by ours', () => {
  const tree = emptyFolder();
  const files = Array.from({ length: 10_000 }, (_, n) => [`${n % 10}/${n % 97}/${n}.txt`, `${n}`]);
  let theirs;

  before(async () => {
    writeFiles(tree, Object.fromEntries(files));
    theirs = await listIn(await projectWith(['fast-glob@3.3.3']), tree);
  });

  for (const [manager, install] of Object.entries(overriders)) {
    it(`under ${manager}`, async () => {
      const ours = await listIn(await install(), tree);
      assert.deepEqual([theirs.package, ours.package], ['run-parallel', '@asynclets/run-parallel']);
      assert.equal(ours.files.length, files.length);
      assert.deepEqual(ours.files, theirs.files);
      assert.ok(ours.calls > 900, `only ${ours.calls} calls went through it`);
    });
  }
});

it('the drop-ins install with Yarn 1 on Node 16, and run there', async () => {
  const fromTarball = (name) => [`@asynclets/${name}`, `file:${tarball(`@asynclets/${name}`)}`];
  const project = emptyFolder();
  writeFiles(project, {
    'package.json': {
      private: true,
      dependencies: Object.fromEntries(DROP_INS.map(fromTarball)),
      resolutions: Object.fromEntries([fromTarball('core')]),
    },
    'old.cjs': `
      const double = (n, done) => setTimeout(done, 0, null, n * 2);
      for (const name of process.argv.slice(2)) {
        const args = name.startsWith('async-each') ? [[1], double] : [[(done) => double(1, done)]];
        require('@asynclets/' + name)(...args, (error, results) => console.log(name, error || results));
      }`,
  });
  const [node, yarn] = [await installNode(16), await installYarn()];
  await run(project, node, [yarn, 'install', '--offline', '--cache-folder', emptyFolder()]);
  const entries = DROP_INS.flatMap((name) => [name, `${name}/mini`]);
  const printed = await run(project, node, ['old.cjs', ...entries]);
  assert.deepEqual(printed.split('\n').sort(), entries.map((name) => `${name} [ 2 ]`).sort());
});

it("a drop-in under an alias answers to the path of its namesake's file", async () => {
  const aliases = DROP_INS.map((name) => `${name}@file:${tarball(`@asynclets/${name}`)}`);
  const project = await projectWith(['--offline', tarball('@asynclets/core'), ...aliases]);
  const same = (name) =>
    ['index', 'index.js'].map((file) => `require('${name}/${file}') === require('${name}')`);
  assert.equal(await run(project, 'node', ['-p', DROP_INS.flatMap(same).join(' && ')]), 'true');
});
