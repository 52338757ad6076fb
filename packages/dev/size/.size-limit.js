import { join } from 'node:path';
import { root } from '@asynclets/dev-build/workspace.js';
import { budgets, EIGHT } from './budgets.js';

const check = (name, folder, limit) => ({
  name,
  path: join(root, 'packages', folder, 'dist/index.js'),
  import: `{ ${name} }`,
  limit: `${limit} B`,
  gzip: true,
  modifyEsbuildConfig: (config) => ({ ...config, tsconfigRaw: {} }),
});

export default [
  ...budgets().map(({ name, folder, bytes }) => check(name, folder, bytes)),
  check(EIGHT.names.join(', '), 'asynclets', EIGHT.bytes),
];
