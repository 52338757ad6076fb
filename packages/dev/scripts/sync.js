// Rewrites what is derived from the packages: the umbrella's exports and its dependencies.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { umbrellaDependencies, umbrellaSource } from '@asynclets/dev-build/exports.js';
import { readJson, root } from '@asynclets/dev-build/workspace.js';

const umbrella = join(root, 'packages/asynclets');
const manifest = {
  ...readJson(join(umbrella, 'package.json')),
  dependencies: umbrellaDependencies(),
};
writeFileSync(join(umbrella, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
for (const entry of ['index', 'mini']) {
  writeFileSync(join(umbrella, `src/${entry}.ts`), umbrellaSource(entry));
}
