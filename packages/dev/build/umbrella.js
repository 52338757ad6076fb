// The parts of the umbrella's build that follow from the list of packages.
import { exportList, namedExports } from './exports.js';
import { leafEntries, umbrellaEntries } from './workspace.js';

/** The CommonJS umbrella. It loads a package when one of that package's exports is first read. */
function lazyUmbrella(entry) {
  const lines = umbrellaEntries(entry).map(({ path, specifier, entry }) => {
    const names = namedExports(path, entry).filter(({ isType }) => !isType);
    return `lazy(${JSON.stringify(names.map(({ name }) => name))}, () => require('${specifier}'));`;
  });
  return `'use strict';
Object.defineProperty(exports, '__esModule', { value: true });

// Once it is read or set, an export is a plain property, which a test can replace with a spy.
function lazy(names, load) {
  for (const name of names) {
    const set = (value) => {
      Reflect.defineProperty(exports, name, { value, writable: true });
      return value;
    };
    const get = () => set(load()[name]);
    Object.defineProperty(exports, name, { get, set, enumerable: true, configurable: true });
  }
}

${lines.join('\n')}
`;
}

/**
 * The files behind subpaths such as `asynclets/map` and `asynclets/map/mini`. In the build for an
 * install from git (`isBundled`), the code is there already and the types are those of the umbrella.
 */
function subpathFiles(entry, isBundled) {
  return leafEntries(entry).flatMap(({ path, specifier }) => {
    const file = specifier.replace('@asynclets', 'packages');
    // The names are listed because TypeScript's `node10` reads a package's CommonJS types, which
    // `export *` cannot pass on.
    const names = exportList(path, entry);
    const umbrella = entry === 'mini' ? '../../mini.js' : '../index.js';
    const from = isBundled ? umbrella : specifier;
    const types = [`${file}.d.ts`, `export { ${names} } from '${from}';\n`];
    if (isBundled) return [types];
    const code = `export * from '${specifier}';\nexport { default } from '${specifier}';\n`;
    return [types, [`${file}.js`, code]];
  });
}

/** The files to add to the umbrella's `dist`, as `[name, text]`. */
export const umbrellaFiles = (isBundled) =>
  ['index', 'mini'].flatMap((entry) => [
    ...(isBundled ? [] : [[`${entry}.cjs`, lazyUmbrella(entry)]]),
    ...subpathFiles(entry, isBundled),
  ]);
