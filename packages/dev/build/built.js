// A build's last step lists what it wrote. The files in `dist` alone cannot show that a build is
// whole: turbo restores a cached build over the files of an earlier one, and deletes none of them.
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const BUILT = '.built';

/** Lists the files of the package in the current folder, whose build has just ended. */
export function recordBuild() {
  const files = readdirSync('dist', { recursive: true })
    .map((file) => join('dist', file))
    .filter((file) => statSync(file).isFile());
  writeFileSync(BUILT, files.sort().join('\n'));
}

/** The files in `dist` from a package's last build. Throws unless that is whole, with its types. */
export function builtFiles({ path, manifest }) {
  const list = join(path, BUILT);
  const files = existsSync(list) ? readFileSync(list, 'utf8').split('\n') : [];
  if (files.length === 0 || !files.every((file) => existsSync(join(path, file)))) {
    throw new Error(`${manifest.name} is not built. Run \`pnpm build\`.`);
  }
  if (!files.includes(join(manifest.types))) {
    throw new Error(`${manifest.name} was built without its types. Run \`pnpm build\`.`);
  }
  return files;
}
