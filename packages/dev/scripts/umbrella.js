import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { leafPackages } from './workspace.js';

/** What a package's `src/index.ts` exports by name, as `{ name, isType }`. */
export function namedExports(path) {
  const text = readFileSync(join(path, 'src/index.ts'), 'utf8');
  return ts
    .createSourceFile('index.ts', text, ts.ScriptTarget.Latest)
    .statements.flatMap((statement) =>
      statement.exportClause.elements.map((element) => ({
        name: element.name.text,
        isType: statement.isTypeOnly || element.isTypeOnly,
      })),
    )
    .filter(({ name }) => name !== 'default');
}

export function umbrellaDependencies() {
  return Object.fromEntries(leafPackages().map(({ manifest }) => [manifest.name, 'workspace:^']));
}

/** By name, because `export *` would leak `name` and `length` from the CommonJS builds. */
export function umbrellaSource() {
  const seen = new Set();
  const lines = leafPackages().map(({ path, manifest }) => {
    // Many packages re-export the same shared types, and memoize re-exports `Cache`.
    const names = namedExports(path)
      .filter(({ name }) => !seen.has(name) && seen.add(name))
      .map(({ name, isType }) => (isType ? `type ${name}` : name));
    return `export { ${names.join(', ')} } from '${manifest.name}';\n`;
  });
  return `// Written by \`pnpm sync\`.\n${lines.join('')}`;
}
