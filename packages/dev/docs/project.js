// A temporary project in which examples import the packages as a user would.
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { callableModule } from '@asynclets/dev-build/callable.js';
import { publishedPackages, readJson, root, specifierOf } from '@asynclets/dev-build/workspace.js';
import { build } from 'esbuild';

export function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path, 'junction');
}

/** Bundles one entry's source, and gives its place in "exports". The source itself has the types. */
async function buildEntry(name, target, entry) {
  const source = join(target, `src/${entry}.ts`);
  const callable = / as default\b/.test(readFileSync(source, 'utf8'));
  // A package that does not compile fails only the examples that import it.
  const bundle = (format) =>
    build({
      entryPoints: [source],
      bundle: true,
      packages: 'external',
      format,
      write: false,
      logLevel: 'silent',
    }).then(
      ({ outputFiles }) => outputFiles[0].text,
      ({ message }) => {
        console.error(`${name}: ${message}`);
        return `throw new Error('${name} does not compile');\n`;
      },
    );
  const [esm, cjs] = await Promise.all([bundle('esm'), bundle('cjs')]);
  write(join(target, `${entry}.js`), esm);
  write(join(target, `${entry}.cjs`), callable ? callableModule(cjs) : cjs);
  write(
    join(target, `${entry}.d.cts`),
    `import * as all from './src/${entry}.js';
    declare const main: typeof all.default & typeof all;
    export = main;`,
  );
  const types = `./src/${entry}.ts`;
  return {
    import: { types, default: `./${entry}.js` },
    require: { types: callable ? `./${entry}.d.cts` : types, default: `./${entry}.cjs` },
  };
}

/** Stands in for a package's build. */
async function installSource({ path, manifest }, target) {
  cpSync(join(path, 'src'), join(target, 'src'), { recursive: true });
  const exports = {};
  for (const entry of ['index', 'mini', 'internal']) {
    if (!existsSync(join(path, `src/${entry}.ts`))) continue;
    exports[specifierOf('.', entry)] = await buildEntry(manifest.name, target, entry);
  }
  write(join(target, 'package.json'), JSON.stringify({ type: 'module', exports }));
}

/** Installs every package, from its source or as built, and the dev dependencies, in `folder`. */
export async function createProject(folder, { source }) {
  const installed = (name) => join(folder, 'node_modules', name);
  const packages = new Map(publishedPackages().map((found) => [found.manifest.name, found]));
  write(join(folder, 'package.json'), '{ "type": "module" }');

  const dev = join(root, 'packages/dev/docs');
  link(join(root, 'node_modules/@types/node'), installed('@types/node'));
  for (const name of Object.keys(readJson(join(dev, 'package.json')).devDependencies)) {
    if (packages.has(name) || name.startsWith('@asynclets/dev-')) continue;
    link(join(dev, 'node_modules', name), installed(name));
  }
  await Promise.all(
    [...packages].map(([name, found]) =>
      source ? installSource(found, installed(name)) : link(found.path, installed(name)),
    ),
  );
}
