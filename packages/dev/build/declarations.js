// The types. One run of `tsc` writes a declaration file for every source file of every package.
// Each package then bundles its own into one file for each entry, which needs no type checker.
import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { rollup } from 'rollup';
import { callableDeclarations } from './callable.js';
import { exportList } from './exports.js';
import { coreTypes, withOwnHelperTypes } from './helper-types.js';
import { dts } from './typescript.js';
import { CORE, root, sourceOf } from './workspace.js';

/** What `tsc` wrote for a source file, whose path from `packages` is `source`. */
const emittedFor = (source) => join(root, '.declarations', source.replace(/\.ts$/, '.d.ts'));

/** Turbo does this once for all packages, as the task `declarations`. */
export function emitDeclarations() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const project = join(root, 'tsconfig.declarations.json');
  execFileSync(process.execPath, [tsc, '-p', project], { stdio: 'inherit' });
}

/** The declarations of `source` in one file. With `isBundled`, those of other packages are in it too. */
async function bundle(source, isBundled) {
  const resolveId = (id) => {
    if (!id.startsWith('@asynclets/')) return null;
    return isBundled ? emittedFor(sourceOf(id)) : { id, external: true };
  };
  const build = await rollup({
    input: emittedFor(source),
    plugins: [{ name: 'packages', resolveId }, dts()],
    onwarn(warning) {
      throw new Error(warning.message);
    },
  });
  return (await build.generate({ format: 'es' })).output[0].code;
}

/** Writes the types of the package in the current folder, whose source is in `packages/<folder>`. */
export async function buildDeclarations(name, folder, isBundled) {
  if (name === CORE) {
    // Of core, users see only the types that the packages re-export.
    writeFileSync('dist/index.d.cts', await bundle('core/src/types/public.ts', isBundled));
    writeFileSync('dist/index.d.ts', "export * from './index.cjs';\n");
    return;
  }
  for (const entry of ['index', 'mini']) {
    const source = `${folder}/src/${entry}.ts`;
    if (!existsSync(join(root, 'packages', source))) continue;
    const types = withOwnHelperTypes(await bundle(source, isBundled), coreTypes());
    const isCallable = name !== 'asynclets';
    writeFileSync(`dist/${entry}.d.cts`, isCallable ? callableDeclarations(types) : types);
    // Each type ships once. The names are listed, because `export *` cannot pass on an `export =`.
    const names = isCallable ? `{ ${exportList(join(root, 'packages', folder), entry)} }` : '*';
    writeFileSync(`dist/${entry}.d.ts`, `export ${names} from './${entry}.cjs';\n`);
  }
}
