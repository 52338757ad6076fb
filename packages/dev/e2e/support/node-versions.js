// The versions of Node that the end-to-end tests install and run.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { emptyFolder, onPath, programFrom, run } from './projects.js';

/** In 22.19.0, collecting the clone of a Request spoils the original, which a test relies on. */
const RELEASES = { 16: '16.20.2', 20: '20.20.2', 22: '22.19.0', 24: '24.16.0' };

async function fromCondaForge(release) {
  const folder = emptyFolder();
  const prefix = join(folder, 'node');
  const channel = ['--override-channels', '--channel', 'conda-forge'];
  const args = ['create', '--yes', '--quiet', '--prefix', prefix, ...channel, `nodejs=${release}`];
  await run(folder, 'micromamba', args);
  return join(prefix, 'bin/node');
}

/**
 * The path of a new install of Node `major`. It is conda-forge's build if micromamba is installed.
 * Otherwise it comes from the npm package `node`, which the Node project does not publish.
 */
export async function installNode(major) {
  const release = RELEASES[major];
  const program = onPath('micromamba')
    ? await fromCondaForge(release)
    : await programFrom(`node@${release}`, 'node');
  assert.equal(await run(emptyFolder(), program, ['--version']), `v${release}`);
  return program;
}
