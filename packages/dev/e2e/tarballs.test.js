import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { publishedPackages, root } from '@asynclets/dev-build/workspace.js';
import { run, tarball } from './support/projects.js';

/** The drop-ins have these only so that old `require` calls work. */
const NAMESAKE_PATHS = ['./index', './index.js'];

const dev = join(root, 'packages/dev/e2e');
const tool = (name, args) => run(dev, join(dev, 'node_modules/.bin', name), args);

describe('the tarballs', { concurrency: 2 }, () => {
  for (const {
    manifest: { name },
  } of publishedPackages()) {
    it(`${name} passes publint and attw, and has a licence and no workspace range`, async () => {
      await tool('publint', ['run', tarball(name), '--strict']);
      // These entries are for the other packages, and have no types.
      const hidden = name === '@asynclets/core' ? 'mini' : 'internal';
      await tool('attw', [tarball(name), '--exclude-entrypoints', hidden, ...NAMESAKE_PATHS]);
      const read = (file) => run(root, 'tar', ['-xzOf', tarball(name), `package/${file}`]);
      assert.doesNotMatch(await read('package.json'), /workspace:/);
      assert.match(await read('LICENSE'), /^MIT License/);
    });
  }
});
