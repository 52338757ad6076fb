// Packs copies of the packages, so that what differs on npm is never written into the checkout.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { builtFiles } from '@asynclets/dev-build/built.js';
import { root, tarballName } from '@asynclets/dev-build/workspace.js';
import { outputOf } from './commands.js';
import { filesIn, withScratchFolder } from './folders.js';
import { readmeForNpm } from './readme.js';
import { linkFields, repositoryPage } from './repository.js';

/** The manifest with versions in place of `workspace:^`, and without its scripts. */
function manifestToPack({ scripts: _, ...manifest }, packages) {
  if (!manifest.dependencies) return manifest;
  const ranges = Object.keys(manifest.dependencies).map((name) => [
    name,
    `^${packages.find((found) => found.manifest.name === name).manifest.version}`,
  ]);
  return { ...manifest, dependencies: Object.fromEntries(ranges) };
}

/** What a package's tarball takes from its build. That is all but the manifest, README and licence. */
export function filesToPack(found) {
  const built = builtFiles(found);
  const fallbacks = found.manifest.files
    .filter((folder) => folder !== 'dist')
    .flatMap((folder) => filesIn(found.path, folder));
  return [...built, ...fallbacks];
}

function copyPackage(found, packages, copy) {
  const { name } = found.manifest;
  for (const file of filesToPack(found)) cpSync(join(found.path, file), join(copy, file));
  cpSync(join(root, 'LICENSE'), join(copy, 'LICENSE'));

  const page = repositoryPage();
  const directory = `packages/${found.folder}`;
  const manifest = manifestToPack(found.manifest, packages);
  const links = page && linkFields(page, directory);
  writeFileSync(
    join(copy, 'package.json'),
    `${JSON.stringify({ ...manifest, ...links }, null, 2)}\n`,
  );
  const readme = readFileSync(join(found.path, 'README.md'), 'utf8');
  writeFileSync(
    join(copy, 'README.md'),
    page ? readmeForNpm(readme, { name, directory, page }) : readme,
  );
}

/**
 * Writes the tarball of each of `packages` into `destination`, with no version in its name. The
 * versions of their dependencies are those in `workspace`.
 */
export function pack(packages, destination, workspace = packages) {
  return withScratchFolder(async (scratch) => {
    const copies = packages.map(({ folder }) => join(scratch, folder));
    for (const [index, found] of packages.entries()) copyPackage(found, workspace, copies[index]);
    await outputOf('npm', 'pack', '--loglevel=warn', '--pack-destination', scratch, ...copies);
    mkdirSync(destination, { recursive: true });
    for (const { manifest } of packages) {
      const packed = join(scratch, tarballName(`${manifest.name}-${manifest.version}`));
      cpSync(packed, join(destination, tarballName(manifest.name)));
    }
  });
}
