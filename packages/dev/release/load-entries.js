// Loads every entry of every dependency of the project in the current folder, by `import` and by
// `require`. It prints what went wrong, as a JSON array of sentences.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readJson } from '@asynclets/dev-build/workspace.js';
import { filesIn } from './folders.js';
import { requiredNames } from './required-names.js';

// `import()` resolves a name from the file that calls it, so that file has to be in the project.
const importer = resolve('importer.mjs');
writeFileSync(importer, 'export default (specifier) => import(specifier);\n');
const { default: importHere } = await import(pathToFileURL(importer));
const requireHere = createRequire(importer);

/** The subpaths that a pattern in `exports`, such as `./*`, stands for. */
function expand(pattern, target, files) {
  const [before, after] = (target.default ?? target).slice('./'.length).split('*');
  return files
    .map((file) => file.replaceAll(sep, '/'))
    .filter((file) => file.startsWith(before) && file.endsWith(after))
    .map((file) => pattern.replace('*', file.slice(before.length, file.length - after.length)));
}

const entriesOf = ({ name, exports }, files) =>
  Object.entries(exports)
    .filter(([subpath]) => subpath !== './package.json')
    .flatMap(([subpath, target]) =>
      subpath.includes('*') ? expand(subpath, target, files) : [subpath],
    )
    .map((subpath) => name + subpath.slice('.'.length));

/** Before 20.19, Node cannot require an entry that is only an ES module. */
function requireIfAble(specifier) {
  const isAble = process.features.require_module || requireHere.resolve(specifier).endsWith('.cjs');
  return isAble ? requireHere(specifier) : {};
}

/**
 * Reads each export too, because the CommonJS umbrella loads a package only then. It stops at the
 * first throw, after which Node gives misleading errors for the modules that were half loaded.
 */
async function loadFailures(specifiers, way, load) {
  const failures = [];
  for (const specifier of specifiers) {
    try {
      for (const [name, value] of Object.entries(await load(specifier))) {
        if (value === undefined) failures.push(`${way}('${specifier}') would have no ${name}.`);
      }
    } catch (error) {
      return [...failures, `${way}('${specifier}') would throw ${String(error).split('\n')[0]}`];
    }
  }
  return failures;
}

/** `import` fails on a name that is missing, but `require` says nothing until the name is used. */
function nameFailures({ file, specifier, name }) {
  const use = `${relative('node_modules', file)} takes ${name} from ${specifier}`;
  try {
    return name in createRequire(file)(specifier) ? [] : [`${use}, which would not export it.`];
  } catch {
    return [`${use}, which would not load.`];
  }
}

const entries = [];
const commonJsFiles = [];
for (const name of Object.keys(readJson('package.json').dependencies)) {
  const path = resolve('node_modules', name);
  const files = filesIn(path, 'dist');
  entries.push(...entriesOf(readJson(join(path, 'package.json')), files));
  for (const file of files) if (file.endsWith('.cjs')) commonJsFiles.push(join(path, file));
}
const failures = [
  ...(await loadFailures(entries, 'import', importHere)),
  ...(await loadFailures(entries, 'require', requireIfAble)),
  ...requiredNames(commonJsFiles).flatMap(nameFailures),
];
console.log(JSON.stringify([...new Set(failures)]));
