// Publishes each version that the registry lacks. Run again, it finishes a release that stopped.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { readJson, root } from '@asynclets/dev-build/workspace.js';
import { run } from './commands.js';
import { withScratchFolder } from './folders.js';
import { existingTags, gitObstacles, tagAndPush } from './git.js';
import { idOf, nextVersions } from './plan.js';
import { canSignIn, flagsFor, missingVersions, publish } from './registry.js';
import { rehearse } from './rehearsal.js';
import { HOW_TO_SET, repositoryPage } from './repository.js';
import { pack } from './tarballs.js';

const OPTIONS = {
  'dry-run': { type: 'boolean' },
  'skip-checks': { type: 'boolean' },
  otp: { type: 'string' },
  registry: { type: 'string' },
};
const { baseBranch } = readJson(join(root, '.changeset/config.json'));

const printList = (heading, packages) => console.log([heading, ...packages.map(idOf)].join('\n  '));

function refuseIfAny(found) {
  if (found.length) throw new Error(['Not ready to publish.', ...found].join('\n- '));
}

/** What the owner must put right first, as far as the checkout and its upstream show. */
async function obstacles(packages) {
  return [
    ...(repositoryPage() ? [] : [HOW_TO_SET]),
    ...(await gitObstacles(baseBranch)),
    ...packages
      .filter(({ manifest }) => manifest.version === '0.0.0')
      .map(({ manifest }) => `Add a changeset for ${manifest.name}, which has no version.`),
  ];
}

/** A new release cannot build on a version that it cannot download, and so cannot compare. */
async function awaitedVersions(pending) {
  const tags = await existingTags();
  return pending
    .map(idOf)
    .filter((id) => tags.includes(id))
    .map((id) => `${id} is released but not visible. Wait for it, or add a changeset for it.`);
}

function commitVersions() {
  run('pnpm', 'exec', 'changeset', 'version');
  run('git', 'add', '--all');
  run('git', 'commit', '--quiet', '--message', 'Version packages');
}

async function release(
  { 'dry-run': isDryRun, 'skip-checks': skipsChecks, otp, registry },
  tarballs,
) {
  const npmFlags = flagsFor(registry);
  const { packages, hasChangesets } = await nextVersions();
  const found = await obstacles(packages);
  if (!isDryRun) {
    refuseIfAny(found);
    if (!(await canSignIn(npmFlags))) refuseIfAny(['Log in with `npm login`.']);
  }

  const pending = await missingVersions(packages, npmFlags);
  const verb = isDryRun ? 'Would publish' : 'Publishing';
  printList(`${verb} ${pending.length} of ${packages.length} packages`, pending);
  if (hasChangesets) found.push(...(await awaitedVersions(pending)));
  refuseIfAny(found);

  if (pending.length) {
    // No build holds a version. Built before the manifests change, it comes from turbo's cache.
    run('pnpm', 'run', 'build');
    await pack(pending, tarballs, packages);
    refuseIfAny(await rehearse({ packages, pending, tarballs, npmFlags }));
  }
  if (isDryRun) return;
  if (pending.length && !skipsChecks) run('bash', '.ci/run');

  // Every refusal is above this line, so that a refused release changes nothing.
  if (hasChangesets) commitVersions();
  for (const next of pending) await publish(next, { tarballs, npmFlags, otp });
  await tagAndPush(baseBranch, packages.map(idOf));

  const hidden = await missingVersions(pending, npmFlags);
  if (hidden.length) printList('Accepted, but not yet visible in the registry:', hidden);
  else console.log('Every version is visible in the registry.');
}

try {
  const { values } = parseArgs({ options: OPTIONS });
  await withScratchFolder((tarballs) => release(values, tarballs));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
