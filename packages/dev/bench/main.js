// pnpm bench [pattern] [--targets] [--write]
//   pattern    only the scenarios whose "group: name, size" matches
//   --targets  only the peers that a target names
//   --write    only the rows of docs/performance.md, which it then rewrites for this version of Node
import { parseArgs } from 'node:util';
import { idOf, loadScenarios } from './catalog.js';
import { measure } from './measure.js';
import { publish } from './publish.js';
import { asText } from './report.js';
import { sizeVerdicts } from './sizes.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { targets: { type: 'boolean' }, write: { type: 'boolean' } },
});
if (values.write && (values.targets || positionals.length)) {
  throw new Error('--write takes no pattern and no --targets');
}
const pattern = new RegExp(positionals[0] ?? '', 'i');

console.log('The time for each task. After a peer comes our time over its time, with quartiles.\n');
const results = [];
for (const scenario of await loadScenarios()) {
  const names = values.targets
    ? [...new Set(['asynclets', ...(scenario.targets ?? []).flatMap(({ against }) => against)])]
    : Object.keys(scenario.contenders);
  if (!pattern.test(idOf(scenario)) || (values.targets && names.length === 1)) continue;
  if (values.write && !scenario.shown) continue;
  const result = { ...scenario, samples: await measure(scenario, names) };
  results.push(result);
  console.log(asText(result));
}
if (pattern.test('Size')) console.log(await sizeVerdicts());
if (values.write) await publish(results);
