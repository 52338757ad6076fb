import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: '@asynclets/dev/testing', replacement: `${packages}/dev/testing/index.ts` },
      {
        find: /^(?:@asynclets\/([\w-]+)|(asynclets))\/(mini|internal)$/,
        replacement: `${packages}/$1$2/src/$3.ts`,
      },
      {
        find: /^(?:@asynclets\/([\w-]+)|(asynclets))$/,
        replacement: `${packages}/$1$2/src/index.ts`,
      },
    ],
  },
  test: {
    include: ['packages/*/test/**/*.test.{ts,js}', 'packages/dev/*/test/**/*.test.js'],
    maxWorkers: '100%',
    execArgv: ['--expose-gc'],
    testTimeout: 60_000,
    typecheck: {
      enabled: true,
      include: ['packages/*/test/*.test-d.ts'],
      tsconfig: 'tsconfig.type-tests.json',
    },
    coverage: {
      include: ['packages/*/src/**'],
      reporter: [['text', { skipFull: true }]],
      thresholds: { branches: 98, functions: 98, lines: 98 },
    },
  },
});
