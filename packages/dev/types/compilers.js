import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { readJson } from '@asynclets/dev-build/workspace.js';

const require = createRequire(import.meta.url);

/** The oldest TypeScript that we support, the one that builds the packages, and the newest. */
export const compilers = ['typescript-oldest', 'typescript', 'typescript-newest'].map((name) => {
  const manifest = require.resolve(`${name}/package.json`);
  return { version: readJson(manifest).version, tsc: join(dirname(manifest), 'bin/tsc') };
});
