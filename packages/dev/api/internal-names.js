// The names that are not public, but that released packages take from one another by a `^` range.
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { builtFiles } from '@asynclets/dev-build/built.js';

const load = ({ path }, file) => import(pathToFileURL(join(path, 'dist', file)));
const section = (specifier, names) => `=== ${specifier}\n${names.toSorted().join('\n')}\n`;

async function entryNames(found, entry) {
  return section(`${found.manifest.name}/${entry}`, Object.keys(await load(found, `${entry}.js`)));
}

/**
 * A CommonJS build requires each name from the part of core that holds it. The parts also export
 * short names for one another. Those never leave core, so only the names of its index are listed.
 */
async function partNames(core) {
  const index = await load(core, 'index.js');
  const parts = builtFiles(core)
    .map((file) => basename(file))
    .filter((file) => file.endsWith('.cjs') && file !== 'index.cjs');
  const sections = parts.map(async (part) => {
    const { default: exported } = await load(core, part);
    const names = Object.keys(exported).filter((name) => name in index);
    return section(`${core.manifest.name}/dist/${part}`, names);
  });
  return Promise.all(sections);
}

/** The sections of the snapshot that list a package's internal names. Most packages have none. */
export async function internalNames(found) {
  if (found.folder === 'core') {
    return [...(await partNames(found)), await entryNames(found, 'mini')];
  }
  return './internal' in found.manifest.exports ? [await entryNames(found, 'internal')] : [];
}
