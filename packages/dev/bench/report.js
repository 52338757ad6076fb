import { median, ratioTo } from './statistics.js';

const count = (number) => Math.round(number).toLocaleString('en');
const spread = ({ ratio, low, high }) =>
  `${ratio.toFixed(2)} (${low.toFixed(2)}–${high.toFixed(2)})`;

function amount({ measures }, values) {
  if (measures === 'memory') return `${(median(values) / 1e6).toFixed(1)} MB`;
  if (measures === 'virtual time') return `${(median(values) / 1000).toFixed(1)} s`;
  return measures === 'start-up'
    ? `${median(values).toFixed(1)} ms`
    : `${count(median(values))} ns`;
}

const peersOf = ({ samples }) => Object.keys(samples).filter((name) => name !== 'asynclets');

/** A peer's figure, and ours over it as `showRatio` writes that. */
function peerCell(result, name, showRatio) {
  const { measures, samples } = result;
  if (!samples[name].length) return `${name} overflows the stack`;
  const ratio = measures === 'memory' ? '' : showRatio(ratioTo(samples, [name]));
  return `${name} ${amount(result, samples[name])}${ratio}`;
}

function verdicts({ samples, targets = [] }) {
  return targets.flatMap(({ against, most }) => {
    const found = ratioTo(samples, against);
    return found ? `${found.ratio <= most ? 'met' : 'MISSED'}: ${most} of ${found.peer}` : [];
  });
}

/** One result with its targets, for the terminal. */
export function asText(result) {
  return [
    `${result.group}: ${result.name}, ${count(result.size)} tasks`,
    `asynclets ${amount(result, result.samples.asynclets)}`,
    ...peersOf(result).map((name) => peerCell(result, name, (found) => `: ${spread(found)}`)),
    ...verdicts(result),
  ].join('\n    ');
}

/** A table of results, for someone who is choosing a library. */
export function asMarkdown(results) {
  const showRatio = ({ ratio }) => ` (${ratio.toFixed(ratio < 1 ? 2 : 1)}×)`;
  const rows = results.map((result) => [
    result.shown,
    amount(result, result.samples.asynclets),
    peersOf(result)
      .map((name) => peerCell(result, name, showRatio))
      .join(', '),
  ]);
  return [['Work', 'asynclets', 'Others (our time over theirs)'], ['---', '--:', '---'], ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}
