// What a release asks of the registry. In each function, `npmFlags` say which registry that is.
import { join } from 'node:path';
import { tarballName } from '@asynclets/dev-build/workspace.js';
import pFilter from 'p-filter';
import { attempt, outputOf, succeeds } from './commands.js';
import { idOf } from './plan.js';

/** The flags for the registry at `url`. With none, npm uses its configured one. */
export function flagsFor(url) {
  if (url === undefined) return [];
  if (!URL.canParse(url)) throw new Error('--registry takes a URL.');
  // A registry that the user has set for our scope would win over `--registry`.
  return [`--registry=${url}`, `--@asynclets:registry=${url}`];
}

/**
 * With trusted publishing, npm signs in only during `npm publish`, so `npm whoami` fails. These
 * variables are where npm looks for the identity of a CI job.
 */
export async function canSignIn(npmFlags) {
  if (process.env.ACTIONS_ID_TOKEN_REQUEST_URL || process.env.NPM_ID_TOKEN) return true;
  return succeeds('npm', 'whoami', ...npmFlags);
}

async function isMissing(found, npmFlags) {
  try {
    return (await outputOf('npm', 'view', idOf(found), 'version', ...npmFlags)) === '';
  } catch (error) {
    if (/\bE404\b/.test(error.stderr)) return true;
    throw error;
  }
}

/** Those of `packages` whose version is not visible. That includes any that npm is still scanning. */
export const missingVersions = (packages, npmFlags) =>
  pFilter(packages, (found) => isMissing(found, npmFlags), { concurrency: 4 });

/** Publishes a package from the folder `tarballs`, unless an earlier run turns out to have done so. */
export async function publish(found, { tarballs, npmFlags, otp }) {
  const tarball = join(tarballs, tarballName(found.manifest.name));
  const flags = ['--access=public', '--loglevel=warn', ...npmFlags];
  if (otp !== undefined) flags.push(`--otp=${otp}`);
  const { status, stderr } = attempt('npm', 'publish', tarball, ...flags);
  if (status === 0) {
    process.stderr.write(stderr);
    return;
  }

  // A registry that limits our rate may refuse a look-up too, so it is asked nothing more.
  if (/\bE429\b/.test(stderr)) {
    const advice =
      "Wait for the registry's rate limit to pass, and run the release again to finish. Add --skip-checks to save running the checks again.";
    throw new Error(`${stderr}\n${idOf(found)} was not published. ${advice}`);
  }

  // npm calls a version staged while it scans it. The scan may also have ended since we last looked.
  const isStaged = stderr.includes('Cannot publish over previously staged version');
  if (isStaged || !(await isMissing(found, npmFlags))) {
    console.log(`The registry has already accepted ${idOf(found)}.`);
    return;
  }
  throw new Error(`${stderr}\n${idOf(found)} was not published. Run the release again to finish.`);
}
