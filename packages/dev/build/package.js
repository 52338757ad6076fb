// Builds the package in the current folder. `--no-dts` leaves out the types.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { build } from 'tsup';
import { BUILT, recordBuild } from './built.js';
import { buildCommonJs } from './commonjs.js';
import { readJson, root } from './workspace.js';

const { name, files, private: isBundled = false } = readJson('package.json');
const isUmbrella = name === 'asynclets';

const read = (file) => readFileSync(file, 'utf8');

function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/** The comments that esbuild keeps would be a tenth of the code's size. The types keep theirs. */
function dropComments() {
  for (const file of readdirSync('dist').filter((name) => /^[^.]*\.c?js$/.test(name))) {
    const code = read(`dist/${file}`).replace(/^ *(\/\/ .*|\/\*\*[\s\S]*?\*\/)\n/gm, '');
    write(`dist/${file}`, code);
  }
}

/** Leads the resolvers that ignore "exports", such as TypeScript's node10, to an entry. */
function writeFallback(entry) {
  // Metro reads this file in place of "exports", and needs a `main` even where there is no CommonJS.
  const main = existsSync(`dist/${entry}.cjs`) ? `${entry}.cjs` : `${entry}.js`;
  const files = { main, module: `${entry}.js`, types: `${entry}.d.cts` };
  const fields = Object.entries(files)
    .filter(([, file]) => existsSync(`dist/${file}`))
    .map(([field, file]) => [field, `../dist/${file}`]);
  const fallback = { private: true, sideEffects: false, ...Object.fromEntries(fields) };
  write(`${entry}/package.json`, `${JSON.stringify(fallback, null, 2)}\n`);
}

for (const output of [BUILT, 'dist']) rmSync(output, { recursive: true, force: true });
await build({ config: join(root, 'tsup.config.ts') });
if (!isUmbrella || isBundled) await buildCommonJs(name, isBundled);
dropComments();
if (isUmbrella) {
  const { umbrellaFiles } = await import('./umbrella.js');
  for (const [file, text] of umbrellaFiles(isBundled)) write(`dist/${file}`, text);
}
if (!process.argv.includes('--no-dts')) {
  const { buildDeclarations, emitDeclarations } = await import('./declarations.js');
  if (!process.env.TURBO_HASH) emitDeclarations();
  await buildDeclarations(name, basename(name), isBundled);
}
for (const entry of files.filter((file) => file !== 'dist')) writeFallback(entry);
recordBuild();
