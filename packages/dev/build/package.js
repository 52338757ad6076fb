// Builds the package in the current folder. Arguments go to tsup.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { callableDeclarations, callableModule } from './commonjs.js';
import { withOwnHelperTypes } from './helper-types.js';

const tsup = createRequire(import.meta.url).resolve('tsup/dist/cli-default.js');
const config = fileURLToPath(new URL('../../../tsup.config.ts', import.meta.url));
rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [tsup, '--config', config, ...process.argv.slice(2)], {
  stdio: 'inherit',
});

function rewrite(file, change) {
  if (existsSync(file)) writeFileSync(file, change(readFileSync(file, 'utf8')));
}

const coreTypes = new URL('../../core/dist/index.d.ts', import.meta.url);
for (const file of ['dist/index.d.ts', 'dist/index.d.cts']) {
  rewrite(file, (text) =>
    text.includes("from '@asynclets/core'")
      ? withOwnHelperTypes(text, readFileSync(coreTypes, 'utf8'))
      : text,
  );
}

if (/ as default\b/.test(readFileSync('dist/index.js', 'utf8'))) {
  rewrite('dist/index.cjs', callableModule);
  rewrite('dist/index.d.cts', callableDeclarations);
}

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
if (manifest.name === 'asynclets') {
  const { lazyUmbrella, subpathFiles } = await import('./umbrella.js');
  const isBundled = manifest.private === true;
  if (!isBundled) writeFileSync('dist/index.cjs', lazyUmbrella());
  mkdirSync('dist/packages', { recursive: true });
  for (const [file, text] of Object.entries(subpathFiles(isBundled))) {
    writeFileSync(`dist/packages/${file}`, text);
  }
}
