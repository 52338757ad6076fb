// The three ways to install, in empty projects.
import assert from 'node:assert/strict';
import { copyFileSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { leafPackages, root } from '@asynclets/dev-build/workspace.js';
import { budgets, miniBudgets } from '@asynclets/dev-size/budgets.js';
import { bundlers, gzipped } from '@asynclets/dev-size/bundlers.js';
import {
  assertLoads,
  assertSubpathsLoad,
  assertTypeChecks,
  writeSubpathConsumers,
  writeTypedConsumers,
} from './support/consumers.js';
import { installNode } from './support/node-versions.js';
import {
  emptyFolder,
  programFrom,
  projectWith,
  run,
  scratchRepository,
  tarballsFor,
  writeFiles,
} from './support/projects.js';

const UMBRELLA = join(root, 'packages/asynclets');

async function assertMaps(project, name) {
  const program = `
    map([1, 2], async (n) => n * 2, { limit: 1 }).then((doubled) =>
      map(doubled, (n, done) => done(null, n + 1), (error, results) => console.log(error, results)));`;
  writeFiles(project, {
    'use.mjs': `import { map } from '${name}';${program}`,
    'use.cjs': `const { map } = require('${name}');${program}`,
  });
  for (const file of ['use.mjs', 'use.cjs'])
    assert.equal(await run(project, 'node', [file]), 'null [ 3, 5 ]');
}

/** Loads the mini entry of `name`. Gives a folder with consumers of its types. */
async function assertMini(project, name, path) {
  await assertLoads(project, `${name}/mini`, path);
  writeTypedConsumers(join(project, 'light'), `${name}/mini`, path);
  if (/^asynclets$|timeout/.test(name)) {
    const program = `
      const same = async (load) => (await load('${name}')).TimeoutError === (await load('${name}/mini')).TimeoutError;
      Promise.all([same(require), same((entry) => import(entry))]).then((both) => console.log(...both));`;
    assert.equal(await run(project, 'node', ['-e', program]), 'true true');
  }
  return join(project, 'light');
}

for (const [name, budget] of Object.entries({ '@asynclets/map': 180_000, asynclets: 1_500_000 })) {
  it(`${name} installs, with all that it needs, in at most ${budget} bytes`, async (test) => {
    const project = await projectWith(['--offline', ...tarballsFor(name)]);
    const folder = join(project, 'node_modules');
    const bytes = readdirSync(folder, { recursive: true })
      .filter((file) => file !== '.package-lock.json')
      .map((file) => statSync(join(folder, file)))
      .reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0);
    test.diagnostic(`${bytes} bytes`);
    assert.ok(bytes > 50_000 && bytes <= budget, `${bytes} bytes`);
  });
}

it('mini map reads a real folder, eight files at a time, each under a timeout', async () => {
  const tarballs = new Set(
    ['@asynclets/map', '@asynclets/timeout'].flatMap((name) => tarballsFor(name)),
  );
  const project = await projectWith(['--offline', ...tarballs]);
  writeFiles(project, {
    'read.mjs': `
      import { readdir, readFile } from 'node:fs/promises';
      import { map } from '@asynclets/map/mini';
      import { timeout } from '@asynclets/timeout/mini';
      process.chdir(process.argv[2]);
      let open = 0;
      let most = 0;
      const texts = await map(await readdir('.'), async (name, _, { signal }) => {
        most = Math.max(most, ++open);
        const text = await timeout(readFile(name, { encoding: 'utf8', signal }), 60_000);
        open--;
        return text;
      }, { concurrency: 8 });
      console.log(JSON.stringify({ most, texts }));`,
  });
  const folder = join(root, 'packages/fetch/src');
  const texts = readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));
  assert.deepEqual(JSON.parse(await run(project, 'node', ['read.mjs', folder])), {
    most: 8,
    texts,
  });
});

describe('each package from its tarball, with only what it declares', () => {
  const projects = [];
  for (const {
    path,
    manifest: { name },
  } of leafPackages()) {
    it(`${name} loads by import and by require`, async () => {
      const project = await projectWith(['--offline', ...tarballsFor(name)]);
      await assertLoads(project, name, path);
      if (name === '@asynclets/map') await assertMaps(project, name);
      writeTypedConsumers(project, name, path);
      projects.push(project);
      if (existsSync(join(path, 'src/mini.ts')))
        projects.push(await assertMini(project, name, path));
    });
  }
  it('all type-check', () => assertTypeChecks(projects));
});

async function assertCopiesCooperate(project) {
  copyFileSync(new URL('programs/two-copies.js', import.meta.url), join(project, 'two-copies.mjs'));
  const expected = { events: ['work ended', 'undid made', 'stop'], loads: [[7]], warnings: [] };
  assert.deepEqual(JSON.parse(await run(project, 'node', ['two-copies.mjs'])), [
    expected,
    expected,
  ]);
}

it('the CommonJS umbrella loads only the packages that are read', async () => {
  const project = await projectWith(['--offline', ...tarballsFor('asynclets')]);
  writeFiles(project, {
    'lazy.cjs': `
      const loaded = () => [...new Set(Object.keys(require.cache).flatMap((file) => file.match(/(?<=@asynclets.)[\\w-]+/) ?? []))];
      const umbrella = require('asynclets');
      const before = loaded();
      umbrella.map;
      console.log(JSON.stringify([before, loaded().sort()]));`,
  });
  assert.deepEqual(JSON.parse(await run(project, 'node', ['lazy.cjs'])), [[], ['core', 'map']]);
});

/** `deferred` is tiny, so anything that comes along with it shows. */
async function assertBundlesSmall(project) {
  for (const { names, bytes } of miniBudgets()) {
    writeFiles(project, { 'entry.mjs': `export { ${names} } from 'asynclets/mini';` });
    const size = gzipped(await bundlers.esbuild(join(project, 'entry.mjs')));
    assert.ok(size <= bytes, `mini ${names} is ${size} B, over its ${bytes} B`);
  }
  const budget = budgets().find(({ name }) => name === 'deferred').bytes;
  writeFiles(project, { 'entry.mjs': "export { deferred } from 'asynclets';" });
  for (const [bundler, bundle] of Object.entries(bundlers)) {
    const bytes = gzipped(await bundle(join(project, 'entry.mjs')));
    assert.ok(bytes <= budget, `${bundler}: deferred is ${bytes} B, over its ${budget} B`);
  }
}

/** Runs the README's install command in a new project, with `npm` of that major version on Node 24. */
async function installAsReadmeSays(major) {
  const [, command] = /`npm (install .*git\+file:[^`]*)`/.exec(
    readFileSync(join(root, 'README.md'), 'utf8'),
  );
  const programs = [await programFrom(`npm@${major}`, 'npm'), await installNode(24)];
  const env = { PATH: [...programs.map(dirname), process.env.PATH].join(delimiter) };
  const project = emptyFolder();
  writeFiles(project, { 'package.json': { private: true } });
  assert.match(await run(project, 'npm', ['--version'], env), new RegExp(`^${major}\\.`));
  const args = command.replace('/path/to/clone', await scratchRepository()).split(' ');
  await run(project, 'npm', [...args, '--no-audit'], env);
  return project;
}

const ways = {
  'from the tarballs': () => projectWith(['--offline', ...tarballsFor('asynclets')]),
  'from git, on npm 12': () => installAsReadmeSays(12),
};

for (const [way, install] of Object.entries(ways)) {
  it(`the umbrella ${way}, with its subpaths, loads, runs, type-checks and is tree-shaken`, async () => {
    const project = await install();
    await assertLoads(project, 'asynclets', UMBRELLA);
    await assertMaps(project, 'asynclets');
    writeTypedConsumers(project, 'asynclets', UMBRELLA);
    await assertSubpathsLoad(project);
    const light = await assertMini(project, 'asynclets', UMBRELLA);
    await assertTypeChecks([project, light, ...writeSubpathConsumers(project)]);
    await assertCopiesCooperate(project);
    await assertBundlesSmall(project);
  });
}

it("the README's install from git works on npm 10 too", async () => {
  await assertMaps(await installAsReadmeSays(10), 'asynclets');
});
