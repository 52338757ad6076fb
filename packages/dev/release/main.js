// Publishes each version that the registry lacks. Run again, it finishes a release that stopped.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { readJson, root, tarballName } from '@asynclets/dev-build/workspace.js';
import { outputOf, run, succeeds } from './commands.js';
import { idOf, nextVersions, unpublished } from './plan.js';
import { HOW_TO_SET, repositoryPage } from './repository.js';
import { pack } from './tarballs.js';

const OPTIONS = {
  'dry-run': { type: 'boolean' },
  'skip-checks': { type: 'boolean' },
  registry: { type: 'string' },
};
const TARBALLS = join(root, 'tarballs');

/** What the owner must put right first, as far as the checkout shows. */
async function obstacles(packages) {
  const { baseBranch } = readJson(join(root, '.changeset/config.json'));
  const branch = await outputOf('git', 'branch', '--show-current');
  return [
    !repositoryPage() && HOW_TO_SET,
    branch !== baseBranch && `Switch to the branch ${baseBranch}.`,
    (await outputOf('git', 'status', '--porcelain')) && 'Commit or stash your changes.',
    !(await succeeds('git', 'var', 'GIT_COMMITTER_IDENT')) && "Set git's user.name and user.email.",
    ...packages
      .filter(({ manifest }) => manifest.version === '0.0.0')
      .map(({ manifest }) => `Add a changeset for ${manifest.name}, which has no version.`),
  ].filter(Boolean);
}

function refuseIfAny(found) {
  if (found.length) throw new Error(['Not ready to publish.', ...found].join('\n- '));
}

async function tagAndPush(packages) {
  const tags = (await outputOf('git', 'tag')).split('\n');
  for (const id of packages.map(idOf)) if (!tags.includes(id)) run('git', 'tag', id, '-m', id);
  if (await succeeds('git', 'rev-parse', '@{upstream}')) run('git', 'push', '--follow-tags');
  else console.log('This branch has no upstream, so push it and its tags yourself.');
}

async function release({ 'dry-run': isDryRun, 'skip-checks': skipsChecks, registry }) {
  // A registry that the user has set for our scope would win over `--registry`.
  const npmFlags =
    registry === undefined ? [] : [`--registry=${registry}`, `--@asynclets:registry=${registry}`];
  if (registry !== undefined && !URL.canParse(registry)) throw new Error('--registry takes a URL.');
  const { packages, hasChangesets } = await nextVersions();
  const found = await obstacles(packages);
  if (!isDryRun) {
    refuseIfAny(found);
    if (!(await succeeds('npm', 'whoami', ...npmFlags))) refuseIfAny(['Log in with `npm login`.']);
  }

  const pending = await unpublished(packages, npmFlags);
  const heading = `${isDryRun ? 'Would publish' : 'Publishing'} ${pending.length} of ${packages.length} packages`;
  console.log([heading, ...pending.map(idOf)].join('\n  '));
  if (isDryRun) return refuseIfAny(found);

  if (pending.length) {
    if (!skipsChecks) run('bash', '.ci/run');
    // No build holds a version. Built before the manifests change, it comes from turbo's cache.
    run('pnpm', 'run', 'build');
    await pack(packages, TARBALLS);
  }
  if (hasChangesets) {
    run('pnpm', 'exec', 'changeset', 'version');
    run('git', 'add', '--all');
    run('git', 'commit', '--quiet', '--message', 'Version packages');
  }
  for (const { manifest } of pending) {
    const tarball = join(TARBALLS, tarballName(manifest.name));
    run('npm', 'publish', tarball, '--access=public', '--loglevel=warn', ...npmFlags);
  }
  await tagAndPush(packages);
}

try {
  await release(parseArgs({ options: OPTIONS }).values);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
