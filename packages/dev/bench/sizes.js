import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { EIGHT } from '@asynclets/dev-size/budgets.js';
import { bundlers, gzipped } from '@asynclets/dev-size/bundlers.js';
import { entryWriter } from '@asynclets/dev-size/project.js';

const FIVE = ['map', 'limiter', 'retry', 'timeout', 'queue'];
const THEIR_FIVE = ['p-map', 'p-limit', 'p-retry', 'p-timeout', 'p-queue'];

const entry = entryWriter();
const measure = async (file) => gzipped(await bundlers.esbuild(file)) / 1000;
const ours = (names) => measure(entry(names.join(', '), 'asynclets'));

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
    ...FIVE.map((name, index) => [`\`${name}\``, [name], THEIR_FIVE[index], [THEIR_FIVE[index]]]),
    ['Those five together', FIVE, 'those five', THEIR_FIVE],
    ['The eight main combinators', EIGHT.names, 'all of async', ['async']],
  ];
  const lines = ['| Import | kB | Other | kB |', '| --- | --: | --- | --: |'];
  for (const [label, names, peer, modules] of rows) {
    const [own, other] = [await ours(names), await theirs(modules)];
    lines.push(`| ${label} | ${own.toFixed(1)} | ${peer} | ${other.toFixed(1)} |`);
  }
  return lines.join('\n');
}

/** The sizes beside their targets, for the terminal. */
export async function sizeVerdicts() {
  const targets = [
    ...EIGHT.names.map((name) => [[name], name === 'map' ? 2.7 : 3.1]),
    [EIGHT.names, 4],
    [FIVE, await theirs(THEIR_FIVE)],
  ];
  const lines = ['Size, in kB'];
  for (const [names, most] of targets) {
    const own = await ours(names);
    lines.push(
      `${names.join(', ')} ${own.toFixed(2)}, ${own <= most ? 'met' : 'MISSED'}: ${most.toFixed(1)}`,
    );
  }
  return lines.join('\n    ');
}
