import { EIGHT, FIVE, FOUR } from '@asynclets/dev-size/budgets.js';
import { bundlers, gzipped } from '@asynclets/dev-size/bundlers.js';
import { entryWriter, peerEntry } from '@asynclets/dev-size/project.js';

const PEERS = ['p-map', 'p-limit', 'p-retry', 'p-timeout', 'p-queue'];

const entry = entryWriter();
const measure = async (file) => (gzipped(await bundlers.esbuild(file)) / 1000).toFixed(1);
const ours = (names, from) => measure(entry(names.join(', '), from));

/** The default exports of `modules`, in one bundle. */
const theirs = (modules) => measure(peerEntry(entry, modules, import.meta.resolve));

/** A table of bundle sizes, beside the peers. */
export async function sizeTable() {
  const rows = [
    ['`map`, `limiter`, `retry` and `timeout`', FOUR.names, 'their `p-*` peers', PEERS.slice(0, 4)],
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
