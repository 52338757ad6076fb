// Runs before npm or pnpm packs or publishes the package in the current folder by itself.
import { builtFiles } from '@asynclets/dev-build/built.js';
import { readJson } from '@asynclets/dev-build/workspace.js';

builtFiles({ path: '.', manifest: readJson('package.json') });
if (process.env.npm_command === 'publish') {
  throw new Error('Publish with `pnpm release`, which also writes the README and links for npm.');
}
