import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';

// Every package builds its ES modules with this file, from its own folder. So does
// the root, whose build is the umbrella with all the packages inside it, for an install from git.
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const isRoot = manifest.private === true;
const source = isRoot ? 'packages/asynclets/src' : 'src';

/** The entries that exist, of those given as `[name, file]`. */
const existing = (entries: string[][]): Record<string, string> =>
  Object.fromEntries(entries.filter(([, file]) => existsSync(file)));

const entriesNamed = (...names: string[]): Record<string, string> =>
  existing(names.map((name) => [name, `${source}/${name}.ts`]));

/**
 * Bundlers keep a subclass, or a function that is given a property, even if nothing uses it. They
 * do drop an unused file. So these modules, by package, are built as files of their own. A module
 * shares its file with those that only it imports, so the last two of core's are listed to part them.
 */
const APART: Record<string, string[]> = {
  core: [
    'task/promise-style',
    'task/done-style',
    'task/sees-done',
    'drop-in/guess',
    'drop-in/execute',
    'run/execute',
    'callback',
  ],
  'run-parallel': ['run-parallel'],
};

const apartIn = (folder: string, path: string): string[][] =>
  (APART[folder] ?? []).map((name) => [name, `${path}/src/${name}.ts`]);

/** In the root's build, each package's entries have files of their own too. */
function separateModules(): Record<string, string> {
  if (!isRoot) return existing(apartIn(manifest.name.split('/').at(-1), '.'));
  const packages = readdirSync('packages')
    .filter((folder) => !['asynclets', 'core'].includes(folder))
    .flatMap((folder) => [
      [`packages/${folder}`, `packages/${folder}/src/index.ts`],
      [`packages/${folder}/mini`, `packages/${folder}/src/mini.ts`],
    ]);
  const apart = Object.keys(APART).flatMap((folder) => apartIn(folder, `packages/${folder}`));
  return existing([...packages, ...apart]);
}

const common: Options = {
  target: 'es2022',
  platform: 'neutral',
  format: 'esm',
  // Without this, tsconfig's `paths` would bundle a package that is imported but not declared.
  external: isRoot ? [] : [/^@asynclets\//],
};

const modules: Options = {
  ...common,
  entry: { ...entriesNamed('index', 'mini', 'internal'), ...separateModules() },
};

const scriptTags: Options = {
  ...common,
  entry: { asynclets: `${source}/index.ts`, 'asynclets.mini': `${source}/mini.ts` },
  format: 'iife',
  globalName: 'asynclets',
  minify: true,
  noExternal: [/^@asynclets\//],
  outExtension: () => ({ js: '.min.js' }),
};

export default defineConfig(manifest.name === 'asynclets' ? [modules, scriptTags] : modules);
