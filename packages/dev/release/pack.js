// Packs every built package into tarballs/, or into the folder given, with no version in its name.
import { execFile } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { publishedPackages, root, tarballName } from '@asynclets/dev-build/workspace.js';
import { map } from 'asynclets';

const destination = resolve(process.argv[2] ?? join(root, 'tarballs'));
mkdirSync(destination, { recursive: true });

// pnpm, unlike npm, turns `workspace:` ranges into versions.
const pack = ({ path, manifest }) =>
  promisify(execFile)('pnpm', ['pack', '--out', join(destination, tarballName(manifest.name))], {
    cwd: path,
    shell: process.platform === 'win32',
  });

const packed = await map(publishedPackages(), pack, { limit: 2 });
console.log(`Packed ${packed.length} packages into ${destination}`);
