// The parts of the umbrella's build that follow from the list of packages.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { namedExports } from '../scripts/umbrella.js';
import { leafPackages } from '../scripts/workspace.js';

/** The CommonJS umbrella. It loads a package when one of that package's exports is first read. */
export function lazyUmbrella() {
  const lines = leafPackages().map(({ path, manifest }) => {
    const names = namedExports(path).filter(({ isType }) => !isType);
    return `lazy(${JSON.stringify(names.map(({ name }) => name))}, () => require('${manifest.name}'));`;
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
 * The files behind subpaths such as `asynclets/map`, by name. In the build for an install from git
 * (`isBundled`), the code is there already and the types are those of the umbrella.
 */
export function subpathFiles(isBundled) {
  const files = leafPackages().flatMap(({ folder, path, manifest }) => {
    if (!isBundled) {
      const text = `export * from '${manifest.name}';\nexport { default } from '${manifest.name}';\n`;
      return [`${folder}.js`, `${folder}.d.ts`].map((file) => [file, text]);
    }
    const [main] = readFileSync(join(path, 'src/index.ts'), 'utf8').match(/\w+ as default/);
    const names = namedExports(path).map(({ name, isType }) => (isType ? `type ${name}` : name));
    return [[`${folder}.d.ts`, `export { ${[...names, main].join(', ')} } from '../index.js';\n`]];
  });
  return Object.fromEntries(files);
}
