// A rehearsal of the release steps, on a scratch copy.
import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { publishedPackages, readJson, root } from '@asynclets/dev-build/workspace.js';
import { commitAll, run, scratchRepository, writeFiles } from './support/projects.js';

describe('a release', () => {
  let copy;

  const versions = () =>
    publishedPackages().map(({ folder }) => [
      folder,
      readJson(join(copy, 'packages', folder, 'package.json')).version,
    ]);

  /** Applies the pending changesets and this one. Gives the folders whose version changed. */
  async function release(changeset) {
    const earlier = Object.fromEntries(versions());
    writeFiles(copy, { '.changeset/rehearsal.md': `---\n${changeset}\n---\n\nA rehearsal.\n` });
    await run(copy, join(root, 'node_modules/.bin/changeset'), ['version']);
    await commitAll(copy);
    return versions()
      .filter(([folder, version]) => version !== earlier[folder])
      .map(([folder]) => folder);
  }

  before(async () => {
    copy = await scratchRepository();
    symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'));
    await release("'@asynclets/core': patch");
  });

  it('leaves every package at 1.0.0 or later', () => {
    assert.deepEqual(
      versions().filter(([, version]) => version.startsWith('0.')),
      [],
    );
  });

  it('versions one package alone for a compatible change', async () => {
    assert.deepEqual(await release("'@asynclets/filter': minor"), ['filter']);
    assert.deepEqual(await release("'@asynclets/core': patch"), ['core']);
  });

  it('versions its dependents too for a breaking change', async () => {
    assert.deepEqual(await release("'@asynclets/filter': major"), ['asynclets', 'filter']);
  });

  it('packs a manifest whose ranges are the new versions', async () => {
    await run(copy, 'rm', ['node_modules']);
    await run(copy, 'pnpm', [
      'install',
      '--frozen-lockfile',
      '--ignore-scripts',
      '--filter',
      '@asynclets/filter',
    ]);
    const packed = join(copy, 'filter.tgz');
    await run(join(copy, 'packages/filter'), 'pnpm', ['pack', '--out', packed]);
    const { dependencies } = JSON.parse(
      await run(copy, 'tar', ['-xzOf', packed, 'package/package.json']),
    );
    assert.deepEqual(dependencies, {
      '@asynclets/core': `^${Object.fromEntries(versions()).core}`,
    });
  });
});
