// Draws docs/timelines.svg, the README's picture of what each way of running does.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '@asynclets/dev-build/workspace.js';

const DURATIONS = [3, 5, 2, 4];
const UNIT = 9;
const ROW = 19;
const PANEL = 152;

/** `[start, end]` of each task, with at most `limit` at a time. */
function schedule(limit) {
  const free = Array(limit).fill(0);
  return DURATIONS.map((duration) => {
    const slot = free.indexOf(Math.min(...free));
    free[slot] += duration;
    return [free[slot] - duration, free[slot]];
  });
}

const first = Math.min(...DURATIONS);
const panels = [
  { title: 'series', note: 'one at a time', spans: schedule(1) },
  { title: 'parallel', note: 'all at once', spans: schedule(4) },
  { title: 'limit: 2', note: 'next when a slot frees', spans: schedule(2) },
  { title: 'race', note: 'losers are aborted', spans: schedule(4), cutAt: first },
  { title: 'waterfall', note: 'each feeds the next', spans: schedule(1), linked: true },
];

function draw({ title, note, spans, cutAt = Infinity, linked }, index) {
  const left = 18 + index * PANEL;
  const x = (time) => left + time * UNIT;
  const bars = spans.map(([start, end], row) => {
    const y = 58 + row * ROW;
    const bar = (from, to, paint) =>
      `<rect x="${x(from)}" y="${y}" width="${(to - from) * UNIT}" height="11" rx="2" ${paint}/>`;
    if (end > cutAt) {
      return (
        bar(start, end, 'fill="none" stroke="#b6bec8" stroke-dasharray="2 2"') +
        bar(start, cutAt, 'fill="#b6bec8"')
      );
    }
    const arrow = `<path d="M${x(end)} ${y + 5}h6v8m-3 -3l3 4l3 -4" fill="none" stroke="#c2410c" stroke-width="1.5"/>`;
    return bar(start, end, 'fill="#0b6bcb"') + (linked && row < spans.length - 1 ? arrow : '');
  });
  const end = x(Math.min(cutAt, Math.max(...spans.map((span) => span[1]))));
  return [
    `<text x="${left}" y="26" font-size="14" font-weight="bold">${title}</text>`,
    `<text x="${left}" y="43" fill="#59636e">${note}</text>`,
    ...bars,
    `<path d="M${end} 52v82" stroke="#1f2328"/>`,
  ].join('\n');
}

const width = 20 + panels.length * PANEL;
writeFileSync(
  join(root, 'docs/timelines.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="168" viewBox="0 0 ${width} 168" role="img" font-family="Helvetica, Arial, sans-serif" font-size="12" fill="#1f2328">
<title>Four tasks in series, in parallel, with a limit, in a race and in a waterfall</title>
<rect width="${width}" height="168" rx="6" fill="#fff"/>
${panels.map(draw).join('\n')}
<text x="18" y="156" fill="#59636e">The same four tasks each time. Time runs to the right, and the line is where the call ends.</text>
</svg>
`,
);
