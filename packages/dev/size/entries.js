// Checks the budgets of the mini entries and of `require()`, measured as the README's sizes are.
import { DROP_INS, leafEntries, specifierOf } from '@asynclets/dev-build/workspace.js';
import { miniBudgets, REQUIRED } from './budgets.js';
import { bundlers, gzipped } from './bundlers.js';
import { entryWriter } from './project.js';

/** Text from the full engine's checks, its scheduler and its tasks, and from any of its classes. */
const FULL_ENGINE =
  /must be .*, got|onProgress|drain|console\.warn|\.#|\bclass(?! extends Error)\b/;

const entry = entryWriter();

function report(holds, text) {
  console.log(`${holds ? 'ok  ' : 'FAIL'} ${text}`);
  if (!holds) process.exitCode = 1;
}

async function checkBudget(label, file, budget) {
  const bytes = gzipped(await bundlers.esbuild(file));
  report(bytes <= budget, `${label}: ${bytes} of ${budget} B`);
}

for (const { names, from, bytes, ceiling } of miniBudgets()) {
  if (ceiling) report(bytes <= ceiling, `${names.join(', ')}: the ceiling is ${ceiling} B`);
  for (const specifier of from) {
    const label = `${names.join(', ')} from ${specifier}`;
    await checkBudget(label, entry(names, specifier), bytes);
    for (const [bundler, bundle] of Object.entries(bundlers)) {
      const [found] = (await bundle(entry(names, specifier))).match(FULL_ENGINE) ?? [];
      if (found) report(false, `${label}: ${bundler} keeps "${found}" of the full engine`);
    }
  }
}

for (const { specifier, manifest } of leafEntries('mini')) {
  const [budget] = Object.values(manifest.miniSizeBudgets);
  await checkBudget(`the default of ${specifier}`, entry('default', specifier), budget);
}

for (const [bundler, bundle] of Object.entries(bundlers)) {
  const isFound = FULL_ENGINE.test(await bundle(entry('sleep', 'asynclets')));
  report(isFound, `${bundler}: the search for the full engine finds even the smallest part of it`);
}

for (const [kind, budget] of Object.entries(REQUIRED)) {
  for (const folder of DROP_INS) {
    const specifier = specifierOf(`@asynclets/${folder}`, kind);
    await checkBudget(`require('${specifier}')`, entry(undefined, specifier), budget);
  }
}
