import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { root } from '@asynclets/dev-build/workspace.js';
import { replaceSection } from '@asynclets/dev-scripts/sections.js';
import { drawChart } from './chart.js';
import { asMarkdown } from './report.js';
import { sizeTable } from './sizes.js';

/** The version of Node whose figures are drawn. */
const CHARTED = '24';

/** Writes the results into the table of docs/performance.md for this version of Node. */
export async function publish(results) {
  const [major] = process.versions.node.split('.');
  const machine = `Measured with Node ${process.versions.node} on ${process.platform} ${process.arch}, ${cpus().length} cores of ${cpus()[0].model.trim()}.`;
  // Virtual time is the same on every version, so it is in one table only.
  const rows = results.filter(({ measures }) => major === CHARTED || measures !== 'virtual time');
  replaceSection('docs/performance.md', `node-${major}`, `${machine}\n\n${asMarkdown(rows)}`);
  replaceSection('docs/performance.md', 'size', await sizeTable());
  if (major !== CHARTED) return;
  const panels = results
    .filter(({ chart }) => chart)
    .map(({ shown, samples }) => ({ title: shown.replaceAll('`', ''), samples }));
  const heading = `Nanoseconds for each of 10,000 tasks, on Node ${major}. Shorter is better; each panel has its own scale.`;
  writeFileSync(join(root, 'docs/performance.svg'), drawChart(heading, panels));
}
