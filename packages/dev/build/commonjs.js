// The CommonJS builds. A bundler cannot drop the unused part of a CommonJS file. So core is built as
// a few parts, and a package requires only those that it uses. Where each byte
// counts, in a mini entry and in a drop-in, the package holds a copy of just the code that it needs.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { transform } from 'esbuild';
import { rollup } from 'rollup';
import { callableModule } from './callable.js';
import { CORE, DROP_INS, root, sourceOf } from './workspace.js';

/** The files of each part of core. The rest are `base`. More parts would slow `require` down. */
const PARTS = {
  task: /^task\/(?!context|wrap|sees-done)/,
  run: /^(run|input)\//,
  single: /^(follow|single\/(?!timer|next-turn))/,
  slots: /^slots\/(?!line)/,
  'shared-call': /^shared-call/,
  'drop-in': /^drop-in\//,
};
const partOf = (file) => Object.keys(PARTS).find((part) => PARTS[part].test(file)) ?? 'base';
const CORE_SOURCE = join(root, 'packages/core/src');

const PART = '\0part:';

const fileOf = (specifier) => join(root, 'packages', sourceOf(specifier));

const compile = async (code) => (await transform(code, { loader: 'ts', target: 'es2022' })).code;

/** What core exports when it runs, as `{ names, file, part }` for each line of its index. */
async function coreExports() {
  const index = await compile(readFileSync(fileOf(CORE), 'utf8'));
  return [...index.matchAll(/export (\{[^}]*\}) from "\.\/(.*)\.js"/g)].map(([, names, file]) => ({
    names,
    file: join(CORE_SOURCE, `${file}.ts`),
    part: partOf(file),
  }));
}

const reExports = (lines, from) =>
  lines.map((line) => `export ${line.names} from ${JSON.stringify(from(line))};`).join('\n');

/** `isCopied` picks the imports that are built in. */
function sources(core, isCopied) {
  return {
    name: 'sources',
    resolveId(id, importer) {
      if (id.startsWith(PART) || id.endsWith('.ts')) return id;
      if (id.startsWith('.')) return join(importer, '..', id.replace(/\.js$/, '.ts'));
      if (isCopied(id)) return fileOf(id);
      return id === CORE ? id : { id, external: true };
    },
    load(id) {
      if (id === CORE) return reExports(core, ({ part }) => `${CORE}/dist/${part}.cjs`);
      if (!id.startsWith(PART)) return compile(readFileSync(id, 'utf8'));
      const lines = core.filter(({ part }) => id === PART + part);
      return reExports(lines, ({ file }) => file);
    },
  };
}

const chunkOf = (id) =>
  id.startsWith(PART)
    ? id.slice(PART.length)
    : partOf(relative(CORE_SOURCE, id).replaceAll(sep, '/'));

/** Builds the package in the current folder. With `isBundled`, it holds all the other packages. */
export async function buildCommonJs(name, isBundled) {
  const core = await coreExports();
  const folder = isBundled ? 'packages/asynclets/src' : 'src';
  const entries = (name === CORE ? [] : ['index', 'mini', 'internal'])
    .map((entry) => [entry, join(process.cwd(), folder, `${entry}.ts`)])
    .filter(([, file]) => existsSync(file));
  const parts = name === CORE ? core.map(({ part }) => [part, PART + part]) : [];
  const isDropIn = DROP_INS.some((folder) => name === `@asynclets/${folder}`);
  const isCopied = (id) => isBundled || isDropIn || id === `${CORE}/mini`;
  const bundle = await rollup({
    input: Object.fromEntries([...entries, ...parts]),
    plugins: [sources(core, isCopied)],
    preserveEntrySignatures: name === CORE ? 'allow-extension' : 'exports-only',
    treeshake: { moduleSideEffects: false },
  });
  const makeCallable = (code, { isEntry, exports }) =>
    isEntry && exports.includes('default') ? callableModule(`${code}\n`) : null;
  await bundle.write({
    dir: 'dist',
    format: 'cjs',
    exports: 'named',
    esModule: name === 'asynclets',
    entryFileNames: '[name].cjs',
    chunkFileNames: 'chunk-[hash].cjs',
    generatedCode: { preset: 'es2015', symbols: false },
    externalLiveBindings: false,
    manualChunks: name === CORE ? chunkOf : undefined,
    hoistTransitiveImports: false,
    minifyInternalExports: true,
    plugins: [{ name: 'callable', renderChunk: makeCallable }],
  });
  if (name !== CORE) return;
  const all = [...new Set(parts.map(([part]) => `require('./${part}.cjs')`))];
  writeFileSync('dist/index.cjs', `Object.assign(exports, ${all.join(', ')});\n`);
}
