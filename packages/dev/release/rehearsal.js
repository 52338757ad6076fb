// Installs what the registry will hold after a release, and finds what would be wrong with it.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readJson, tarballName } from '@asynclets/dev-build/workspace.js';
import { outputIn } from './commands.js';
import { filesIn, withScratchFolder } from './folders.js';
import { filesToPack } from './tarballs.js';

const LOAD_ENTRIES = fileURLToPath(new URL('load-entries.js', import.meta.url));

/**
 * The flag that lifts npm's `before` and `min-release-age`, which would hide our recent versions.
 * That is safe, because the rehearsal installs no package but ours. npm 10 has only `before`, and
 * some versions of npm 11 refuse that flag when `min-release-age` is set.
 */
const anyAgeFlag = (project) =>
  outputIn(project, 'npm', 'config', 'get', 'before', '--before=null').then(
    () => '--before=null',
    () => '--min-release-age=0',
  );

/** Takes the `pending` packages from their tarballs, and the rest from the registry. */
async function install(project, { packages, pending, tarballs, npmFlags }) {
  const specs = packages.map((found) => {
    const { name, version } = found.manifest;
    return [name, pending.includes(found) ? `file:${join(tarballs, tarballName(name))}` : version];
  });
  const manifest = { private: true, dependencies: Object.fromEntries(specs) };
  writeFileSync(join(project, 'package.json'), JSON.stringify(manifest));
  const flags = ['--prefer-online', '--ignore-scripts', '--no-audit', '--no-fund', ...npmFlags];
  await outputIn(project, 'npm', 'install', await anyAgeFlag(project), ...flags);
}

/** Whether the build of a package is, byte for byte, the one that `project` has installed. */
function hasSameBuild(found, project) {
  const installed = join(project, 'node_modules', found.manifest.name);
  const { files: folders } = readJson(join(installed, 'package.json'));
  const theirs = folders.flatMap((folder) => filesIn(installed, folder));
  const ours = filesToPack(found);
  const isSame = (file) =>
    theirs.includes(file) &&
    readFileSync(join(installed, file)).equals(readFileSync(join(found.path, file)));
  return ours.length === theirs.length && ours.every(isSame);
}

/** Names the packages in the form that a changeset takes, so that the lines can be pasted. */
const askForChangeset = (packages) =>
  [
    'The built files of these packages differ from the published ones. Add a changeset for them:',
    ...packages.map(({ manifest }) => `'${manifest.name}': patch`),
  ].join('\n');

/** The reasons not to publish `pending`, whose tarballs are in the folder `tarballs`. */
export function rehearse(release) {
  return withScratchFolder(async (project) => {
    await install(project, release);
    const forgotten = release.packages.filter(
      (found) => !release.pending.includes(found) && !hasSameBuild(found, project),
    );
    const failures = JSON.parse(await outputIn(project, process.execPath, LOAD_ENTRIES));
    return forgotten.length ? [askForChangeset(forgotten), ...failures] : failures;
  });
}
