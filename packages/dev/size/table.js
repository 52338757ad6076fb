// Checks the sizes in the READMEs and in the first table of sizes in docs/performance.md. `--write` updates them.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { leafPackages, root } from '@asynclets/dev-build/workspace.js';
import { FOUR, PAGE } from './budgets.js';
import { bundlers, gzipped } from './bundlers.js';
import { isCloseEnough } from './figures.js';
import { entryWriter, peerEntry } from './project.js';

/** The rows of that table: our mini functions, and the packages that they replace. */
const COMPARED = [
  [FOUR.names, ['p-map', 'p-limit', 'p-retry', 'p-timeout']],
  [PAGE.names, ['p-limit', 'p-retry', 'p-timeout', 'p-debounce']],
  [['map'], ['p-map']],
  [['limiter'], ['p-limit']],
  [['retry'], ['p-retry']],
  [['timeout'], ['p-timeout']],
  [['runParallel'], ['run-parallel']],
];

const entry = entryWriter();
const bytesOf = async (names, from) => gzipped(await bundlers.esbuild(entry(names, from)));
const kilobytesOf = async (names, from) => ((await bytesOf(names, from)) / 1000).toFixed(1);

/** The export whose size stands for the package. */
function shownExport({ folder, path }) {
  const [, main] = readFileSync(join(path, 'src/index.ts'), 'utf8').match(/(\w+) as default/);
  return folder === 'fetch' ? 'fetchJson' : main;
}

function update(document, pattern, text) {
  const file = join(root, document);
  const before = readFileSync(file, 'utf8');
  const after = before.replace(pattern, () => text);
  if (!pattern.test(before)) console.error(`${document} has no place for: ${text}`);
  else if (after === before) return;
  else if (process.argv.includes('--write')) return writeFileSync(file, after);
  else if (isCloseEnough(before.match(pattern)[0], text)) return;
  else console.error(`${document} is out of date. Run \`pnpm size --write\` to put in: ${text}`);
  process.exitCode = 1;
}

/** The sizes of the export `name`, as `{ full, mini }`. It has no `mini` if the mini entry lacks it. */
async function sizesOf(name, manifest) {
  const hasMini = manifest.miniSizeBudgets?.[name];
  return {
    full: await kilobytesOf(name, manifest.name),
    mini: hasMini && (await kilobytesOf(name, `${manifest.name}/mini`)),
  };
}

// Each row of the README's table of packages has the sizes of the first function that it names.
const ROW = /\| `(\w+)`[^|]*\|[^|]*\(packages\/([\w-]+)\) \|/g;
const rows = [...readFileSync(join(root, 'README.md'), 'utf8').matchAll(ROW)];

for (const found of leafPackages()) {
  const { folder, manifest } = found;
  const ownRows = rows.filter((row) => row[2] === folder);
  if (!ownRows.length) throw new Error(`README.md has no row for ${folder}`);
  const shown = shownExport(found);
  const sizes = await sizesOf(shown, manifest);
  const size = sizes.mini
    ? `**${sizes.mini} kB** from [\`${manifest.name}/mini\`](../../docs/mini.md) and **${sizes.full} kB** in full`
    : `**${sizes.full} kB**`;
  let line = `\`${shown}\` is ${size}`;

  for (const [, first] of ownRows) {
    const { full, mini } = first === shown ? sizes : await sizesOf(first, manifest);
    const cells = new RegExp(`(?<=\\| \`${first}\`[^|]*\\|[^|]*\\(packages/${folder}\\) )\\|.*`);
    update('README.md', cells, `| ${mini ? `${mini} ` : ''}| ${full} |`);
    // The default export is a drop-in, and the README's example shows this function.
    if (first !== shown && mini) line += `, and \`${first}\` is **${mini} kB** and **${full} kB**`;
  }
  const place = /(?<=^# .*\n\n.*\n\n).* minified and gzipped\./;
  update(`packages/${folder}/README.md`, place, `${line}, minified and gzipped.`);
}

const lines = [
  ['From `asynclets/mini`', 'Bytes', 'The usual packages', 'Bytes'],
  ['---', '--:', '---', '--:'],
];
const measured = [];
for (const [names, peers] of COMPARED) {
  const own = await bytesOf(names.join(', '), 'asynclets/mini');
  const theirs = gzipped(await bundlers.esbuild(peerEntry(entry, peers, import.meta.resolve)));
  measured.push([own, theirs].map((bytes) => `${(bytes / 1000).toFixed(1)} kB`));
  const imported = names.map((name) => `\`${name}\``).join(', ');
  lines.push([imported, own.toLocaleString('en'), peers.join(', '), theirs.toLocaleString('en')]);
}
const table = lines.map((cells) => `| ${cells.join(' | ')} |\n`).join('');
const SECTION = /(?<=<!-- sizes -->\n).*?(?=<!-- \/sizes -->)/s;
update('docs/performance.md', SECTION, `\n${table}\n`);

const [[four, theirFour], , [map, theirMap]] = measured;
const headline = `Minified and gzipped, mini \`map\`, \`limiter\`, \`retry\` and \`timeout\` are ${four} together, and their \`p-*\`
peers ${theirFour}. Mini \`map\` alone is ${map}, and p-map ${theirMap}. [More sizes](docs/performance.md#size).`;
update('README.md', SECTION, `\n${headline}\n\n`);

if (!process.exitCode) console.log('The sizes in the READMEs are up to date.');
