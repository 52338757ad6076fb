import { join } from 'node:path';
import { root } from '@asynclets/dev-build/workspace.js';
import { budgets, EIGHT, FIVE } from './budgets.js';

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
  ...[EIGHT, FIVE].map(({ names, bytes }) => check(names.join(', '), 'asynclets', bytes)),
];
