// Supplies the imports that a JSDoc example leaves out.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { leafEntries } from '@asynclets/dev-build/workspace.js';
import ts from 'typescript';

const parse = (code) => ts.createSourceFile('code.ts', code, ts.ScriptTarget.Latest, true);

function identifiersIn(node, found = []) {
  if (ts.isIdentifier(node)) found.push(node);
  node.forEachChild((child) => void identifiersIn(child, found));
  return found;
}

/** An import statement for every name that the packages' `entry` exports, by that name. */
export function importStatements(entry = 'index') {
  const statements = new Map();
  for (const { path, specifier } of leafEntries(entry)) {
    const index = join(path, `src/${entry}.ts`);
    for (const { text, parent } of identifiersIn(parse(readFileSync(index, 'utf8')))) {
      if (!ts.isExportSpecifier(parent) || parent.name.text !== text) continue;
      const kind = ts.isTypeOnlyExportDeclaration(parent) ? 'import type' : 'import';
      if (text !== 'default') statements.set(text, `${kind} { ${text} } from '${specifier}';`);
    }
  }
  return statements;
}

/** Whether this is the name in a declaration of the module's own scope. */
function isDeclaredAtTop(identifier) {
  const { parent } = identifier;
  if (parent.name !== identifier || ts.isPropertyAccessExpression(parent)) return false;
  const scope = ts.findAncestor(
    parent.parent,
    (node) =>
      ts.isBlock(node) ||
      ts.isFunctionLike(node) ||
      ts.isClassLike(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isTypeLiteralNode(node) ||
      ts.isObjectLiteralExpression(node),
  );
  return !scope;
}

/** Adds the imports at the end, from where they are hoisted, so that line numbers stay right. */
export function withImports(code, statements) {
  const identifiers = identifiersIn(parse(code));
  const names = new Set(identifiers.map(({ text }) => text));
  for (const { text } of identifiers.filter(isDeclaredAtTop)) names.delete(text);
  return [code, ...[...names].flatMap((name) => statements.get(name) ?? [])].join('\n');
}
