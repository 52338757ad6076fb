// What a release would publish.
import { publishedPackages, root } from '@asynclets/dev-build/workspace.js';
import getReleasePlan from '@changesets/get-release-plan';

/** Puts each package after those that it depends on, so that it can be installed once it is out. */
function inDependencyOrder(packages) {
  const ordered = new Set();
  const add = (found) => {
    const { dependencies = {} } = found.manifest;
    for (const other of packages) if (other.manifest.name in dependencies) add(other);
    ordered.add(found);
  };
  for (const found of packages) add(found);
  return [...ordered];
}

/** Every package, at the version that it has once the pending changesets are applied. */
export async function nextVersions() {
  const { releases, changesets } = await getReleasePlan(root);
  const packages = publishedPackages().map((found) => {
    const release = releases.find(({ name }) => name === found.manifest.name);
    const version = release?.newVersion ?? found.manifest.version;
    return { ...found, manifest: { ...found.manifest, version } };
  });
  return { packages: inDependencyOrder(packages), hasChangesets: changesets.length > 0 };
}

export const idOf = ({ manifest }) => `${manifest.name}@${manifest.version}`;
