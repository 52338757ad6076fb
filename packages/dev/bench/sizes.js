import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { EIGHT, FIVE } from '@asynclets/dev-size/budgets.js';
import { bundlers, gzipped } from '@asynclets/dev-size/bundlers.js';
import { entryWriter } from '@asynclets/dev-size/project.js';

const PEERS = ['p-map', 'p-limit', 'p-retry', 'p-timeout', 'p-queue'];

const entry = entryWriter();
const measure = async (file) => (gzipped(await bundlers.esbuild(file)) / 1000).toFixed(1);
const ours = (names, from) => measure(entry(names.join(', '), from));

/** The default exports of `modules`, in one bundle. */
function theirs(modules) {
  const file = entry('', 'asynclets');
  const lines = modules.map((module, index) => {
    const path = JSON.stringify(fileURLToPath(import.meta.resolve(module)));
    return `export { default as peer${index} } from ${path};`;
  });
  writeFileSync(file, lines.join('\n'));
  return measure(file);
}

/** A table of bundle sizes, beside the peers. */
export async function sizeTable() {
  const rows = [
    [
      '`map`, `limiter`, `retry` and `timeout`',
      FIVE.names.slice(0, 4),
      'their `p-*` peers',
      PEERS.slice(0, 4),
    ],
    ['Those and `queue`', FIVE.names, 'those and p-queue', PEERS],
    ['The eight main combinators', EIGHT.names, 'all of async', ['async']],
  ];
  const lines = [
    '| Import | Mini, kB | Full, kB | Other | kB |',
    '| --- | --: | --: | --- | --: |',
  ];
  for (const [label, names, peer, modules] of rows) {
    const mini = names.includes('queue') ? '' : await ours(names, 'asynclets/mini');
    lines.push(
      `| ${label} | ${mini} | ${await ours(names, 'asynclets')} | ${peer} | ${await theirs(modules)} |`,
    );
  }
  return lines.join('\n');
}
