// Builds the package in the current folder. Arguments go to tsup.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { BUILT, recordBuild } from './built.js';
import { callableDeclarations } from './callable.js';
import { buildCommonJs } from './commonjs.js';
import { readJson, root } from './workspace.js';

const manifest = readJson('package.json');
const isBundled = manifest.private === true;

const read = (file) => readFileSync(file, 'utf8');

function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

async function finishTypes(entry) {
  let types = read(`dist/${entry}.d.ts`);
  if (manifest.name === '@asynclets/core') {
    write('dist/index.d.cts', types);
    write('dist/index.d.ts', "export * from './index.cjs';\n");
    return;
  }
  if (types.includes("from '@asynclets/core'")) {
    const { coreTypes, withOwnHelperTypes } = await import('./helper-types.js');
    types = withOwnHelperTypes(types, coreTypes());
  }
  write(`dist/${entry}.d.ts`, types);
  write(`dist/${entry}.d.cts`, / as default\b/.test(types) ? callableDeclarations(types) : types);
}

/** Every user installs core, where the comments that esbuild keeps would be a tenth of the size. */
function dropComments() {
  for (const file of readdirSync('dist').filter((name) => name.endsWith('js'))) {
    const code = read(`dist/${file}`).replace(/^ *(\/\/ .*|\/\*\*[\s\S]*?\*\/)\n/gm, '');
    write(`dist/${file}`, code);
  }
}

/** Leads the resolvers that ignore "exports", such as TypeScript's node10, to an entry. */
function writeFallback(entry) {
  const files = { main: `${entry}.cjs`, module: `${entry}.js`, types: `${entry}.d.cts` };
  const fields = Object.entries(files)
    .filter(([, file]) => existsSync(`dist/${file}`))
    .map(([field, file]) => [field, `../dist/${file}`]);
  const fallback = { private: true, sideEffects: false, ...Object.fromEntries(fields) };
  write(`${entry}/package.json`, `${JSON.stringify(fallback, null, 2)}\n`);
}

for (const output of [BUILT, 'dist']) rmSync(output, { recursive: true, force: true });
const tsup = createRequire(import.meta.url).resolve('tsup/dist/cli-default.js');
const args = [tsup, '--config', join(root, 'tsup.config.ts'), ...process.argv.slice(2)];
execFileSync(process.execPath, args, { stdio: 'inherit' });
for (const entry of ['index', 'mini']) {
  if (existsSync(`dist/${entry}.d.ts`)) await finishTypes(entry);
}

if (manifest.name !== 'asynclets' || isBundled) await buildCommonJs(manifest.name, isBundled);
if (manifest.name === 'asynclets') {
  const { umbrellaFiles } = await import('./umbrella.js');
  for (const [file, text] of umbrellaFiles(isBundled)) write(`dist/${file}`, text);
}
if (manifest.name === '@asynclets/core') dropComments();
for (const entry of manifest.files.filter((file) => file !== 'dist')) writeFallback(entry);
recordBuild();
