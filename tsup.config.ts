import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';

// Every package builds with this file, from its own folder. So does the root, whose build is the
// umbrella with all the packages inside it, for an install from git.
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const isRoot = manifest.private === true;
const index = isRoot ? 'packages/asynclets/src/index.ts' : 'src/index.ts';
const internal = existsSync('src/internal.ts') && { internal: 'src/internal.ts' };

/**
 * Bundlers keep a subclass, or a function that is given a property, even if nothing uses it. They
 * do drop an unused file. So in the ESM builds, each package and `runParallel` have their own.
 */
function separateModules(): Record<string, string> {
  const runParallel = 'src/run-parallel.ts';
  if (!isRoot) return existsSync(runParallel) ? { 'run-parallel': runParallel } : {};
  const packages = readdirSync('packages')
    .filter((folder) => !['asynclets', 'core', 'dev'].includes(folder))
    .map((folder) => [`packages/${folder}`, `packages/${folder}/src/index.ts`]);
  return {
    ...Object.fromEntries(packages),
    'run-parallel': `packages/run-parallel/${runParallel}`,
  };
}

const common: Options = { target: 'es2022', platform: 'neutral' };

const modules: Options = {
  ...common,
  entry: { index, ...internal },
  format: ['esm', 'cjs'],
  dts: { entry: { index } },
  // Without this, tsconfig's `paths` would bundle a package that is imported but not declared.
  external: isRoot ? [] : [/^@asynclets\//],
  esbuildOptions(options, { format }) {
    if (format === 'esm') options.entryPoints = { index, ...internal, ...separateModules() };
  },
};

/** Built apart, so that `index.d.ts` stays one whole file. */
const internalTypes: Options = { ...modules, entry: { ...internal }, dts: { only: true } };

const scriptTag: Options = {
  ...common,
  entry: { asynclets: index },
  format: 'iife',
  globalName: 'asynclets',
  minify: true,
  noExternal: [/^@asynclets\//],
  outExtension: () => ({ js: '.min.js' }),
};

export default defineConfig(({ dts }) => [
  modules,
  ...(internal && dts !== false ? [internalTypes] : []),
  ...(manifest.name === 'asynclets' ? [scriptTag] : []),
]);
