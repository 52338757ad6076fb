// Checks the sizes in the README and at the top of each package's README. `--write` updates them.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { leafPackages, root } from '@asynclets/dev-build/workspace.js';
import { bundlers, gzipped } from './bundlers.js';
import { entryWriter } from './project.js';

const PEERS = {
  map: 'p-map',
  limiter: 'p-limit',
  retry: 'p-retry',
  timeout: 'p-timeout',
  runParallel: 'run-parallel',
};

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
  else console.error(`${document} is out of date. Run \`pnpm size --write\` to put in: ${text}`);
  process.exitCode = 1;
}

for (const found of leafPackages()) {
  const { name, miniSizeBudgets } = found.manifest;
  const shown = shownExport(found);
  const full = await kilobytesOf(shown, name);
  const mini = miniSizeBudgets && (await kilobytesOf(shown, `${name}/mini`));
  const cells = new RegExp(`(?<=^\\|.*\\(packages/${found.folder}\\) )\\|.*`, 'm');
  update('README.md', cells, `| ${mini ? `${mini} ` : ''}| ${full} |`);
  const size = mini
    ? `**${mini} kB** from [\`${name}/mini\`](../../docs/mini.md) and **${full} kB** in full`
    : `**${full} kB**`;
  const line = `\`${shown}\` is ${size}, minified and gzipped.`;
  update(`packages/${found.folder}/README.md`, /(?<=^# .*\n\n).* minified and gzipped\./, line);
}

const own = ['| `asynclets/mini`'];
const theirs = ['| The usual package'];
for (const [name, peer] of Object.entries(PEERS)) {
  own.push((await bytesOf(name, 'asynclets/mini')).toLocaleString('en'));
  const bytes = await bytesOf('default', fileURLToPath(import.meta.resolve(peer)));
  theirs.push(`${peer} ${bytes.toLocaleString('en')}`);
}
const names = Object.keys(PEERS);
const rows = [
  ['| Bytes, minified and gzipped', ...names.map((name) => `\`${name}\``)],
  ['| ---', ...names.map(() => '--:')],
  own,
  theirs,
];
const table = rows.map((row) => `${row.join(' | ')} |\n`).join('');
update('README.md', /(?<=<!-- sizes -->\n).*?(?=<!-- \/sizes -->)/s, `\n${table}\n`);

if (!process.exitCode) console.log('The sizes in the READMEs are up to date.');
