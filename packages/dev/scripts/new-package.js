// Starts a package: pnpm new-package <name> "<one sentence>"
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { camelCase, root } from '@asynclets/dev-build/workspace.js';

const [folder, description] = process.argv.slice(2);
if (!/^[a-z]+(-[a-z]+)*$/.test(folder ?? '') || !description) {
  console.error('Usage: pnpm new-package <kebab-case-name> "<one sentence>"');
  process.exit(1);
}
const path = join(root, 'packages', folder);
if (existsSync(join(path, 'package.json'))) {
  console.error(`packages/${folder} already exists`);
  process.exit(1);
}

const name = `@asynclets/${folder}`;
const main = camelCase(folder);
const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
const readme = `# ${name}

${description}

\`${main}\` is **0 kB**, minified and gzipped.

\`\`\`ts
// Import from '${name}/mini' if there is such an entry, and show the main use in a few lines.
import { ${main} } from '${name}';
\`\`\`

## Install

Not on npm yet. Run \`npm run pack\` in a clone, and then ([other ways](../../docs/install.md)):

\`\`\`sh
npm install /path/to/clone/tarballs/asynclets-core.tgz /path/to/clone/tarballs/asynclets-${folder}.tgz
\`\`\`

<!-- With a mini entry: You need the full entry, \`${name}\`, for … -->

## Usage

## Notes

## Examples

## See also

- [The contract](../../docs/contract.md)
`;

const files = {
  'package.json': json({
    name,
    version: '0.0.0',
    description,
    keywords: ['asynclets', 'async', folder],
    license: 'MIT',
    type: 'module',
    sideEffects: false,
    engines: { node: '>=20' },
    main: './dist/index.cjs',
    module: './dist/index.js',
    types: './dist/index.d.cts',
    exports: {
      '.': {
        import: { types: './dist/index.d.ts', default: './dist/index.js' },
        require: { types: './dist/index.d.cts', default: './dist/index.cjs' },
      },
      './package.json': './package.json',
    },
    files: ['dist'],
    scripts: { prepack: 'node ../dev/release/prepack.js', build: 'node ../dev/build/package.js' },
    sizeBudgets: { [main]: 1000 },
    dependencies: { '@asynclets/core': 'workspace:^' },
  }),
  'tsconfig.json': '{\n  "extends": "../../tsconfig.base.json",\n  "include": ["src"]\n}\n',
  'README.md': readme,
  'src/index.ts': `export { ${main}, ${main} as default } from './${folder}.js';\n`,
  [`../../.changeset/${folder}.md`]: `---\n'${name}': major\n---\n\nFirst release. ${description}\n`,
};

mkdirSync(join(path, 'src'), { recursive: true });
mkdirSync(join(path, 'test'), { recursive: true });
for (const [file, text] of Object.entries(files)) writeFileSync(join(path, file), text);
console.log(`Write packages/${folder}/src/${folder}.ts, then run: pnpm sync && pnpm install`);
