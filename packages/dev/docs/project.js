// A temporary project in which examples import the packages as a user would.
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { callableModule } from '../build/commonjs.js';
import { publishedPackages, readJson, root } from '../scripts/workspace.js';

export function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path, 'junction');
}

/** Stands in for a package's build: bundles of its source, and the source itself for types. */
async function installSource({ path, manifest }, target) {
  const index = join(target, 'src/index.ts');
  if (!existsSync(join(path, 'src/index.ts'))) return;
  cpSync(join(path, 'src'), join(target, 'src'), { recursive: true });
  const callable = / as default\b/.test(readFileSync(index, 'utf8'));
  const exports = {
    import: { types: './src/index.ts', default: './index.js' },
    require: { types: callable ? './index.d.cts' : './src/index.ts', default: './index.cjs' },
  };
  const hasInternal = existsSync(join(target, 'src/internal.ts'));
  const internal = {
    types: './src/internal.ts',
    import: './internal.js',
    require: './internal.cjs',
  };
  const entries = { '.': exports, ...(hasInternal && { './internal': internal }) };
  write(join(target, 'package.json'), JSON.stringify({ type: 'module', exports: entries }));
  write(
    join(target, 'index.d.cts'),
    `import * as all from './src/index.js';
    declare const main: typeof all.default & typeof all;
    export = main;`,
  );

  // A package that does not compile fails only the examples that import it.
  const bundle = (format, entry = index) =>
    build({
      entryPoints: [entry],
      bundle: true,
      packages: 'external',
      format,
      write: false,
      logLevel: 'silent',
    }).then(
      ({ outputFiles }) => outputFiles[0].text,
      ({ message }) => {
        console.error(`${manifest.name}: ${message}`);
        return `throw new Error('${manifest.name} does not compile');\n`;
      },
    );
  const [esm, cjs] = await Promise.all([bundle('esm'), bundle('cjs')]);
  write(join(target, 'index.js'), esm);
  write(join(target, 'index.cjs'), callable ? callableModule(cjs) : cjs);
  if (!hasInternal) return;
  write(join(target, 'internal.js'), await bundle('esm', join(target, 'src/internal.ts')));
  write(join(target, 'internal.cjs'), await bundle('cjs', join(target, 'src/internal.ts')));
}

/** Installs every package, from its source or as built, and the dev dependencies, in `folder`. */
export async function createProject(folder, { source }) {
  const installed = (name) => join(folder, 'node_modules', name);
  const packages = new Map(publishedPackages().map((found) => [found.manifest.name, found]));
  write(join(folder, 'package.json'), '{ "type": "module" }');

  const dev = join(root, 'packages/dev');
  link(join(root, 'node_modules/@types/node'), installed('@types/node'));
  for (const name of Object.keys(readJson(join(dev, 'package.json')).devDependencies)) {
    if (packages.has(name) || name === '@types/node') continue;
    link(join(dev, 'node_modules', name), installed(name));
  }
  await Promise.all(
    [...packages].map(([name, found]) =>
      source ? installSource(found, installed(name)) : link(found.path, installed(name)),
    ),
  );
}
