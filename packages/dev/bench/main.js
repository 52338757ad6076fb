// pnpm bench [pattern] [--targets] [--against <commit>] [--write]
//   pattern    only the scenarios whose "group: name, size" matches
//   --targets  only the peers that a target names
//   --against  also the build of that commit, as one more contender
//   --write    only the rows of docs/performance.md, which it then rewrites for this version of Node
import { parseArgs } from 'node:util';
import { benchAt } from './baseline.js';
import { idOf, loadScenarios } from './catalog.js';
import { canRun, measure } from './measure.js';
import { publish } from './publish.js';
import { asText } from './report.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    against: { type: 'string' },
    targets: { type: 'boolean' },
    write: { type: 'boolean' },
  },
});
if (values.write && (values.targets || values.against || positionals.length)) {
  throw new Error('--write takes no pattern, no --targets and no --against');
}
const pattern = new RegExp(positionals[0] ?? '', 'i');
const baseline = values.against === undefined ? undefined : benchAt(values.against);

console.log('The time for each task. After a peer comes our time over its time, with quartiles.\n');
const results = [];
for (const scenario of await loadScenarios()) {
  const names = values.targets
    ? Object.keys(scenario.contenders).filter(
        (name) =>
          name === 'asynclets' || scenario.targets?.some(({ against }) => against.includes(name)),
      )
    : Object.keys(scenario.contenders);
  if (!pattern.test(idOf(scenario)) || (values.targets && !baseline && names.length === 1))
    continue;
  if (values.write && !scenario.shown) continue;
  const contenders = names.map((name) => ({
    label: name,
    name,
    folder: new URL('.', import.meta.url),
  }));
  const isCompared = baseline && (await canRun(scenario, baseline));
  if (isCompared) contenders.push(baseline);
  const result = { ...scenario, samples: await measure(scenario, contenders) };
  results.push(result);
  console.log(asText(result));
  if (baseline && !isCompared) console.log(`    ${baseline.label} cannot run this`);
}
if (values.write) await publish(results);
