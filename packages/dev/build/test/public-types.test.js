// A user's declaration files can only name what the package that they installed exports. Any other
// type in a public signature must be a private alias, which the compiler spells out.
import { join, relative, sep } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { withOwnHelperTypes } from '../helper-types.js';
import { leafPackages, publishedPackages, root } from '../workspace.js';

const entryOf = (folder) => join(root, 'packages', folder, 'src/index.ts');
const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
const program = ts.createProgram(
  publishedPackages().map(({ folder }) => entryOf(folder)),
  {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, root).options,
    pathsBasePath: root,
  },
);
const checker = program.getTypeChecker();

const resolve = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

function exportsOf(folder) {
  const entry = checker.getSymbolAtLocation(program.getSourceFile(entryOf(folder)));
  return checker.getExportsOfModule(entry).map(resolve);
}

/** The package that declares `symbol`, if it is one of our types and not a type parameter. */
function homeOf(symbol) {
  if (symbol.flags & ts.SymbolFlags.TypeParameter || !symbol.declarations) return undefined;
  const [top, folder] = relative(root, symbol.declarations[0].getSourceFile().fileName).split(sep);
  return top === 'packages' ? folder : undefined;
}

/** Whether `node` is left out of a declaration file. */
function isImplementation(node) {
  const isOverloaded = ts.isFunctionLike(node) && checker.isImplementationOfOverload(node);
  const isPrivate =
    ts.isClassElement(node) &&
    (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private ||
      (node.name && ts.isPrivateIdentifier(node.name)));
  return isOverloaded || isPrivate || ts.isBlock(node) || node.parent.initializer === node;
}

/** The symbols in the public declarations of `symbol`. A base type is never written by name. */
function mentionedBy(symbol) {
  const found = [];
  const note = (name, isBase) =>
    found.push({ symbol: resolve(checker.getSymbolAtLocation(name)), isBase });
  const visit = (node) => {
    // `const loop = value as Loop` is declared with that type.
    if (ts.isVariableDeclaration(node) && !node.type) visit(node.initializer.type);
    if (isImplementation(node)) return;
    if (ts.isTypeReferenceNode(node)) note(node.typeName, false);
    if (ts.isExpressionWithTypeArguments(node)) note(node.expression, true);
    ts.forEachChild(node, visit);
  };
  symbol.declarations.forEach(visit);
  // A function that is assigned to a property of another, as `runParallel.factory` is.
  for (const member of symbol.exports?.values() ?? []) {
    if (member.flags & ts.SymbolFlags.Assignment) {
      checker.getTypeOfSymbol(member).symbol.declarations.forEach(visit);
    }
  }
  return found.filter((mention) => homeOf(mention.symbol));
}

/** The names of the types behind the exports of a package that a user's compiler could not write. */
function unwritableTypes(folder) {
  const exported = exportsOf(folder);
  const unwritable = new Set();
  const visited = new Set();
  // `file` is the package whose declaration file holds `symbol`.
  const visit = (symbol, file) => {
    const key = `${file} ${symbol.declarations[0].getSourceFile().fileName} ${symbol.name}`;
    if (visited.has(key)) return;
    visited.add(key);
    for (const { symbol: type, isBase } of mentionedBy(symbol)) {
      const home = homeOf(type);
      const isAlias = type.flags & ts.SymbolFlags.TypeAlias;
      // The build copies core's aliases into each package that does not export them.
      const holder = home === 'core' && isAlias && !exportsOf(file).includes(type) ? file : home;
      const isSpelledOut = isAlias && !exportsOf(holder).includes(type);
      if (!isBase && !isSpelledOut && !exported.includes(type)) unwritable.add(type.name);
      visit(type, holder);
    }
  };
  for (const symbol of exported) visit(symbol, homeOf(symbol));
  return [...unwritable];
}

describe.each(leafPackages())('$manifest.name', ({ folder }) => {
  it('exports every type of its signatures that cannot be spelled out', () => {
    expect(unwritableTypes(folder)).toEqual([]);
  });

  it('shares each export with the umbrella, and documents it', () => {
    const umbrella = exportsOf('asynclets');
    const names = (isWrong) =>
      exportsOf(folder)
        .filter(isWrong)
        .map(({ name }) => name);
    expect(names((symbol) => !umbrella.includes(symbol))).toEqual([]);
    expect(names((symbol) => !symbol.getDocumentationComment(checker).length)).toEqual([]);
  });
});

describe('withOwnHelperTypes', () => {
  const core = `
    interface Done {}
    type Callback = () => void;
    type Inner<Unused> = [Done, Callback, Unused];
    type Outer = Inner<1>;
    type Unused = 0;`;
  const uses = "import { Outer } from '@asynclets/core';\n";

  it('copies the aliases that are needed, and imports interfaces and what is exported', () => {
    const exports = "export { Callback } from '@asynclets/core';";
    expect(withOwnHelperTypes(uses + exports, core).split('\n')).toEqual([
      "import { Done, Callback } from '@asynclets/core';",
      'type Outer = Inner<1>;',
      'type Inner<Unused> = [Done, Callback, Unused];',
      exports,
    ]);
  });

  it('refuses a type that a copy would clash with', () => {
    expect(() => withOwnHelperTypes(`${uses}type Inner = 1;`, core)).toThrow(
      'Rename the type Inner',
    );
  });
});
