// Packs every built package into tarballs/, or into the folder given.
import { join, resolve } from 'node:path';
import { publishedPackages, root } from '@asynclets/dev-build/workspace.js';
import { pack } from './tarballs.js';

const destination = resolve(process.argv[2] ?? join(root, 'tarballs'));
const packages = publishedPackages();
await pack(packages, destination);
console.log(`Packed ${packages.length} packages into ${destination}`);
