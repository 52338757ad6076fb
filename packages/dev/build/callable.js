// Makes `require()` give a package's default function, with every export as a property of it.

export function callableModule(code) {
  return `${code}module.exports = Object.assign(module.exports.default, module.exports);\n`;
}

/** Moves the exports of a bundled declaration file into a namespace on the default function. */
export function callableDeclarations(declarations) {
  const exported = [];
  const imported = [];
  const body = declarations.replace(/^export \{(.*)\}( from .*)?;$/gm, (_, list, from) => {
    const names = list.split(',').map((name) => name.trim());
    if (!from) {
      exported.push(...names);
      return '';
    }
    // Under an alias, because the file may import the same name for its own use.
    for (const name of names) {
      const [original, alias = original] = name.replace(/^type /, '').split(' as ');
      imported.push(`import { ${original} as $${alias} }${from};`);
      exported.push(`$${alias} as ${alias}`);
    }
    return '';
  });
  const main = exported.find((name) => name.endsWith(' as default')).split(' ')[0];
  return [
    ...imported,
    body.trim(),
    `declare namespace ${main} {\n  export { ${exported.join(', ')} };\n}`,
    `export = ${main};\n`,
  ].join('\n');
}
