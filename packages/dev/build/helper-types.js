// A user's own declaration files have to mention the types that our functions give. The compiler
// writes an exported type by its name, which fails if that is in core, as pnpm hides core from
// users. A type alias that is not exported is spelled out instead. So each package gets a private
// copy of the aliases that it takes from core, and none of them has to become public.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, ts } from './typescript.js';
import { CORE, root } from './workspace.js';

const isFromCore = (statement) => statement.moduleSpecifier?.text === CORE;

/** The top-level type declarations of a file, by name. */
function typesOf(file) {
  const isType = (node) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);
  return new Map(file.statements.filter(isType).map((node) => [node.name.text, node]));
}

/** The names of the types that a declaration mentions, less its own type parameters. */
function mentionedIn(declaration) {
  const names = new Set();
  const parameters = new Set();
  const visit = (node) => {
    if (ts.isTypeReferenceNode(node)) names.add(node.typeName.getText());
    if (ts.isTypeParameterDeclaration(node)) parameters.add(node.name.text);
    ts.forEachChild(node, visit);
  };
  visit(declaration);
  return [...names].filter((name) => !parameters.has(name));
}

/** The source of the types that the packages build their signatures from. */
export function coreTypes() {
  const folder = join(root, 'packages/core/src/types');
  return readdirSync(folder)
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    .join('');
}

/** A bundled declaration file, with copies in place of core's aliases that it does not export. */
export function withOwnHelperTypes(declarations, coreDeclarations) {
  const file = parse(declarations);
  const coreImport = file.statements.filter(ts.isImportDeclaration).find(isFromCore);
  if (!coreImport) return declarations;

  const own = typesOf(file);
  const core = typesOf(parse(coreDeclarations));
  const exported = file.statements
    .filter(ts.isExportDeclaration)
    .filter(isFromCore)
    .flatMap(({ exportClause }) => exportClause.elements.map(({ name }) => name.text));
  const needed = new Set(
    coreImport.importClause.namedBindings.elements.map(
      ({ name, propertyName = name }) => propertyName.text,
    ),
  );
  const imports = [];
  const copies = [];
  // The loop also reaches the names that are added on the way.
  for (const name of needed) {
    if (own.has(name)) throw new Error(`Rename the type ${name}: core has one of that name`);
    const node = core.get(name);
    if (node && ts.isTypeAliasDeclaration(node) && !exported.includes(name)) {
      copies.push(node.getText().replace(/^export /, ''));
      for (const other of mentionedIn(node)) if (core.has(other)) needed.add(other);
    } else imports.push(name);
  }
  return [
    declarations.slice(0, coreImport.getStart()),
    `import { ${imports.join(', ')} } from '${CORE}';\n${copies.join('\n')}`,
    declarations.slice(coreImport.end),
  ].join('');
}
