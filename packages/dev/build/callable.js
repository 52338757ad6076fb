// Makes `require()` give a package's default function, with every export as a property of it.
import { parse, ts } from './typescript.js';

export function callableModule(code) {
  return `${code}module.exports = Object.assign(module.exports.default, module.exports);\n`;
}

/** Moves the exports of a bundled declaration file into a namespace on the default function. */
export function callableDeclarations(declarations) {
  const { statements } = parse(declarations);
  const imports = [];
  const exported = [];
  let main;
  for (const { exportClause, moduleSpecifier, isTypeOnly } of statements.filter(
    ts.isExportDeclaration,
  )) {
    for (const element of exportClause.elements) {
      const { name, propertyName: original = name } = element;
      if (name.text === 'default') main = original.text;
      if (moduleSpecifier) {
        // Under an alias, because the file may import the same name for its own use.
        imports.push(
          `import { ${original.text} as $${name.text} } from ${moduleSpecifier.getText()};`,
        );
        exported.push(`$${name.text} as ${name.text}`);
      } else exported.push(`${isTypeOnly ? 'type ' : ''}${element.getText()}`);
    }
  }
  const body = statements
    .filter((statement) => !ts.isExportDeclaration(statement))
    .map((statement) => statement.getFullText());
  return [
    ...imports,
    body.join('').trim(),
    `declare namespace ${main} {\n  export { ${exported.join(', ')} };\n}`,
    `export = ${main};\n`,
  ].join('\n');
}
