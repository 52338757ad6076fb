import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, ts } from './typescript.js';
import { leafPackages, umbrellaEntries } from './workspace.js';

/** What an entry of a package exports by name, as `{ name, isType }`. */
export function namedExports(path, entry = 'index') {
  const text = readFileSync(join(path, `src/${entry}.ts`), 'utf8');
  return parse(text, 'index.ts')
    .statements.filter(ts.isExportDeclaration)
    .flatMap((statement) =>
      statement.exportClause.elements.map((element) => ({
        name: element.name.text,
        isType: statement.isTypeOnly || element.isTypeOnly,
      })),
    )
    .filter(({ name }) => name !== 'default');
}

/** The text of a list that re-exports all of an entry, its default included. */
export function exportList(path, entry) {
  const [main] = readFileSync(join(path, `src/${entry}.ts`), 'utf8').match(/\w+ as default/);
  const names = namedExports(path, entry).map(({ name, isType }) =>
    isType ? `type ${name}` : name,
  );
  return [...names, main].join(', ');
}

export function umbrellaDependencies() {
  return Object.fromEntries(leafPackages().map(({ manifest }) => [manifest.name, 'workspace:^']));
}

/** By name, because `export *` would leak `name` and `length` from the CommonJS builds. */
export function umbrellaSource(entry) {
  const seen = new Set();
  const lines = umbrellaEntries(entry).map(({ path, specifier, entry }) => {
    // Many packages re-export the same shared types, and memoize re-exports `Cache`.
    const names = namedExports(path, entry)
      .filter(({ name }) => !seen.has(name) && seen.add(name))
      .map(({ name, isType }) => (isType ? `type ${name}` : name));
    return `export { ${names.join(', ')} } from '${specifier}';\n`;
  });
  return `// Written by \`pnpm sync\`.\n${lines.join('')}`;
}
