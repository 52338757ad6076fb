// The first `pnpm release`, of every package, with a registry and a git remote of the test's own.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { publishedPackages, readJson } from '@asynclets/dev-build/workspace.js';
import { listedUnder, maintainerOf, PAGE, projectFrom } from './support/maintainer.js';
import { run, writeFiles } from './support/projects.js';
import { startRegistry } from './support/registry.js';

const packages = publishedPackages();
const registry = await startRegistry();
const { remote, clone, git, read, release, setRepository, versionOf } =
  await maintainerOf(registry);

const inRegistry = (name) => fetch(`${registry.url}${name}`);

describe('pnpm release', () => {
  after(() => registry.stop());

  it('cannot be got round by packing a package with no build, or with no types', async () => {
    const core = join(clone, 'packages/core');
    const packAll = () => run(clone, 'node', ['packages/dev/release/pack.js']);
    await assert.rejects(run(core, 'pnpm', ['pack']), /core is not built/);
    await assert.rejects(packAll(), /is not built/);
    await run(core, 'pnpm', ['run', 'build', '--no-dts']);
    await assert.rejects(run(core, 'npm', ['pack']), /core was built without its types/);
  });

  it('refuses while `repository` is unset, or a change is not committed', async () => {
    await setRepository(undefined);
    await assert.rejects(release(), /Set "repository" in the root package\.json/);
    await setRepository(`git+${PAGE}.git`);
    writeFiles(clone, { 'notes.txt': 'Not committed' });
    await assert.rejects(release(), /Commit or stash/);
    await git('clean', '--force', 'notes.txt');
  });

  it('lists every package with --dry-run, and changes nothing', async () => {
    const head = await git('rev-parse', 'HEAD');
    const listed = listedUnder('Would publish', await release('--dry-run'));
    assert.deepEqual(listed.toSorted(), packages.map(({ manifest }) => manifest.name).sort());
    assert.equal(listed[0], '@asynclets/core');
    assert.deepEqual([await git('rev-parse', 'HEAD'), await git('status', '-s')], [head, '']);
    assert.equal((await inRegistry('@asynclets/core')).status, 404);
  });

  it('has Changesets warn of nothing', async () => {
    const status = 'pnpm exec changeset status --since=HEAD 2>&1';
    assert.doesNotMatch(await run(clone, 'sh', ['-c', status]), /must depend|warn|error/i);
  });

  it('publishes, and pushes the new versions with their tags', async () => {
    await release();
    const tags = packages.map(({ folder, manifest }) => `${manifest.name}@${versionOf(folder)}`);
    assert.deepEqual((await run(remote, 'git', ['tag'])).split('\n').sort(), tags.sort());
    assert.equal(await run(remote, 'git', ['rev-parse', 'main']), await git('rev-parse', 'HEAD'));
    assert.equal(await git('status', '-s'), '');
  });

  it('starts each changelog with one entry', () => {
    for (const { folder, path } of packages) {
      if (existsSync(join(path, 'CHANGELOG.md'))) continue;
      assert.match(
        read('packages', folder, 'CHANGELOG.md'),
        /^# \S+\n\n## 1\.0\.0\n\n### Major Changes\n\n- .*First release\. .*\n(\n| {2}.*\n)*$/,
      );
    }
  });

  it('gives one package that installs and runs, with its mini entry', async () => {
    const program = `
      for (const entry of ['@asynclets/map', '@asynclets/map/mini'])
        require(entry).map([1, 2], async (n) => n * 2).then(console.log);`;
    const project = await projectFrom(registry, '@asynclets/map');
    assert.equal(await run(project, 'node', ['-e', program]), '[ 2, 4 ]\n[ 2, 4 ]');
  });

  it('gives an umbrella that runs, over packages whose READMEs and links suit npm', async () => {
    const project = await projectFrom(registry, 'asynclets');
    const program = "import('asynclets').then(({ retry }) => retry(() => 'ran')).then(console.log)";
    assert.equal(await run(project, 'node', ['-e', program]), 'ran');

    for (const { folder, manifest } of packages) {
      const installed = join(project, 'node_modules', manifest.name);
      const readme = readFileSync(join(installed, 'README.md'), 'utf8');
      assert.ok(readme.includes(`\nnpm install ${manifest.name}\n`), manifest.name);
      assert.doesNotMatch(readme, /\]\(\.|not on npm|once it is published|path\/to\/clone/i);
      for (const [, path] of readme.matchAll(
        /example\.com\/owner\/asynclets\/\w+\/HEAD\/([^)#]+)/g,
      ))
        assert.ok(existsSync(join(clone, path)), `${manifest.name} links to ${path}`);

      const directory = `packages/${folder}`;
      const {
        repository,
        homepage,
        bugs,
        dependencies = {},
      } = readJson(join(installed, 'package.json'));
      assert.deepEqual(repository, { type: 'git', url: `git+${PAGE}.git`, directory });
      assert.deepEqual(
        [homepage, bugs.url],
        [`${PAGE}/tree/HEAD/${directory}#readme`, `${PAGE}/issues`],
      );
      for (const [name, range] of Object.entries(dependencies))
        assert.equal(range, `^${versionOf(name.split('/')[1])}`);
    }
  });

  it("gives a drop-in that installs by its README's alias line", async () => {
    const { readme } = await (await inRegistry('@asynclets/run-parallel')).json();
    const project = await projectFrom(registry, /^npm install (\S+@npm:\S+)$/m.exec(readme)[1]);
    const program = "require('run-parallel')([(done) => done(null, 1)], console.log)";
    assert.equal(await run(project, 'node', ['-e', program]), 'null [ 1 ]');
  });

  it('is the only way to publish', async () => {
    const publish = ['publish', '--dry-run', '--registry', registry.url];
    for (const manager of ['npm', 'pnpm']) {
      await assert.rejects(
        run(join(clone, 'packages/map'), manager, publish, registry.env),
        /Publish with `pnpm release`/,
      );
    }
  });
});
