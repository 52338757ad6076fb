import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '@asynclets/dev-build/workspace.js';
import { expect, it } from 'vitest';
import { outputIn } from '../commands.js';
import { withScratchFolder } from '../folders.js';

const FILES = ['.gitattributes', '.ci/run', 'packages/map/README.md', 'packages/map/src/map.ts'];
const SETTINGS = ['user.name=test', 'user.email=test@localhost', 'commit.gpgsign=false'];

it('gives LF files to a clone made with core.autocrlf=true', () =>
  withScratchFolder(async (scratch) => {
    const [origin, clone] = [join(scratch, 'origin'), join(scratch, 'clone')];
    const git = (...args) =>
      outputIn(origin, 'git', ...SETTINGS.flatMap((setting) => ['-c', setting]), ...args);
    for (const file of FILES) cpSync(join(root, file), join(origin, file));
    await git('init');
    await git('add', '--all');
    await git('commit', '--message', 'Add the files');
    await git('clone', '--config', 'core.autocrlf=true', origin, clone);

    const withCr = FILES.filter((file) => readFileSync(join(clone, file), 'utf8').includes('\r'));
    expect(withCr).toEqual([]);
  }));
