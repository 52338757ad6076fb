// Finds the names that CommonJS builds take from other modules. Rollup writes an import as
// `const part = require('...')`, and each use of it as `part.name`.
import ts from 'typescript';

/** The specifier in `const part = require('...')`, or `undefined` for any other declaration. */
function specifierIn(declaration) {
  const value = declaration?.initializer;
  const isRequire = value && ts.isCallExpression(value) && value.expression.text === 'require';
  return isRequire ? value.arguments[0].text : undefined;
}

/** Each use in `files` of a required module's export, as `{ file, specifier, name }`. */
export function requiredNames(files) {
  const options = { allowJs: true, noLib: true, noResolve: true, types: [] };
  const program = ts.createProgram(files, options);
  // The checker tells a required module from a local variable that has the same name.
  const checker = program.getTypeChecker();
  const uses = [];
  const visit = (file, node) => {
    if (ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.expression)) {
      const specifier = specifierIn(
        checker.getSymbolAtLocation(node.expression)?.declarations?.[0],
      );
      if (specifier) uses.push({ file, specifier, name: node.name.text });
    }
    ts.forEachChild(node, (child) => visit(file, child));
  };
  for (const file of files) visit(file, program.getSourceFile(file));
  return uses;
}
