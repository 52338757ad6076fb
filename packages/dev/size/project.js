import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { publishedPackages } from '@asynclets/dev-build/workspace.js';

/**
 * Makes a temporary project with the built packages linked in. Returns a function that writes an
 * entry file exporting `names` from the package `from`, and gives its path. Without `names`, the
 * file requires the whole package.
 */
export function entryWriter() {
  const project = mkdtempSync(join(tmpdir(), 'asynclets-size-'));
  process.on('exit', () => rmSync(project, { recursive: true }));
  mkdirSync(join(project, 'node_modules/@asynclets'), { recursive: true });
  for (const { path, manifest } of publishedPackages()) {
    symlinkSync(path, join(project, 'node_modules', manifest.name), 'junction');
  }
  let count = 0;
  return (names, from) => {
    const file = join(project, `entry-${count++}.${names === undefined ? 'cjs' : 'mjs'}`);
    const code =
      names === undefined
        ? `globalThis.api = require('${from}');`
        : `export { ${names} } from '${from}';`;
    writeFileSync(file, `${code}\n`);
    return file;
  };
}

/** Writes an entry file with the default export of each of `modules`, as `resolve` finds them. */
export function peerEntry(entry, modules, resolve) {
  const file = entry('', 'asynclets');
  const lines = modules.map((module, index) => {
    const path = JSON.stringify(fileURLToPath(resolve(module)));
    return `export { default${index ? ` as peer${index}` : ''} } from ${path};`;
  });
  writeFileSync(file, lines.join('\n'));
  return file;
}
