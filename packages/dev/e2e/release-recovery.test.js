// Releases that meet a registry which scans new versions, and an upstream which others push to.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { listedUnder, maintainerOfFew } from './support/maintainer.js';
import { commitAll, emptyFolder, run, writeFiles } from './support/projects.js';
import { startScanningRegistry } from './support/scanning-registry.js';

const registry = await startScanningRegistry();
const { remote, commitChangeset, git, names, release, releaseWith, versionOf } =
  await maintainerOfFew(registry);

const idOf = (name) => `${name}@${versionOf(name.split('/').at(-1))}`;
const inRemote = (...args) => run(remote, 'git', args);
const remoteTags = async () => (await inRemote('tag')).split('\n');

async function pushFromElsewhere() {
  const other = emptyFolder();
  await run(other, 'git', ['clone', remote, '.']);
  writeFiles(other, { 'notes.txt': other });
  await commitAll(other);
  await run(other, 'git', ['push']);
}

describe('pnpm release, when things go wrong', () => {
  after(() => registry.stop());

  it('stops half way when the one-time password expires', async () => {
    registry.expectPassword('111111', 3);
    await assert.rejects(release('--otp', '111111'), /EOTP[\s\S]*Run the release again/);
    assert.equal(registry.accepted.length, 3);
    assert.equal(await inRemote('tag'), '');
  });

  it('finishes when it is run again, and lists what is not yet visible', async () => {
    const head = await git('rev-parse', 'HEAD');
    // All three read as missing at first. The scan of one ends after the release has looked.
    const [, scanned] = registry.accepted;
    registry.beforeNextPublish(() => registry.endScans([scanned]));
    registry.expectPassword('222222');
    const output = await release('--otp', '222222');

    const ids = names.map(idOf).sort();
    assert.deepEqual(registry.accepted.toSorted(), ids);
    assert.deepEqual(
      listedUnder('Accepted, but not yet visible', output).map(idOf).sort(),
      ids.filter((id) => id !== scanned),
    );
    assert.deepEqual((await remoteTags()).sort(), ids);
    assert.equal(await inRemote('rev-parse', 'main'), head);
  });

  it('refuses to build on a version that is still hidden', async () => {
    await commitChangeset("'@asynclets/map': patch");
    await assert.rejects(release(), /@asynclets\/core@\S+ is released but not visible/);
  });

  it('refuses when main is behind its upstream, and publishes nothing', async () => {
    await registry.endScans();
    registry.expectPassword();
    await pushFromElsewhere();
    const state = async () => [
      await git('rev-parse', 'HEAD'),
      await remoteTags(),
      registry.accepted.length,
    ];
    const stateBefore = await state();
    await assert.rejects(release(), /main is behind its upstream/);
    assert.deepEqual(await state(), stateBefore);
  });

  it('pushes no tag without its branch, and pushes both after a pull', async () => {
    await git('pull', '--no-rebase', '--no-edit');
    registry.beforeNextPublish(pushFromElsewhere);
    await assert.rejects(release(), /failed to push/);
    const tag = idOf('@asynclets/map');
    assert.equal(registry.accepted.at(-1), tag);
    assert.ok(!(await remoteTags()).includes(tag));

    await registry.endScans();
    await git('pull', '--no-rebase', '--no-edit');
    assert.match(await release(), /^Every version is visible/m);
    assert.ok((await remoteTags()).includes(tag));
    assert.equal(await inRemote('rev-parse', 'main'), await git('rev-parse', 'HEAD'));
  });

  it('asks for a login, except in a job that has an identity for trusted publishing', async () => {
    const noFile = join(emptyFolder(), 'npmrc');
    const loggedOut = { npm_config_userconfig: noFile, NPM_CONFIG_USERCONFIG: noFile };
    await assert.rejects(releaseWith(loggedOut), /Log in with `npm login`/);
    const output = await releaseWith({ ...loggedOut, NPM_ID_TOKEN: 'only-for-this-test' });
    assert.match(output, /^Publishing 0 of/m);
  });
});
