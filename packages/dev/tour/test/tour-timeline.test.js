import { expect, test } from 'vitest';
import { drawTimeline } from '../timeline.js';

const task = (label, start, end, state = 'done') => ({ label, start, end, state });

test('places each bar on an axis that begins with the first task', () => {
  const lines = drawTimeline([
    task('first', 1000, 1100),
    task('second', 1100, 1400, 'failed'),
    task('third', 1200, 1400, 'cancelled'),
    { label: 'fourth', state: 'waiting' },
  ]);
  expect(lines).toEqual([
    '  first                ██████████······························ 100 ms',
    '  second               ··········▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓▓ failed',
    '  third                ····················░░░░░░░░░░░░░░░░░░░░ cancelled',
    '  fourth               ········································ never started',
    '                       0                                 400 ms',
  ]);
});

test('a longer span shrinks the bars, and a shorter one does not cut them', () => {
  const width = (span) => drawTimeline([task('a', 0, 100)], { span })[0].match(/█/g).length;
  expect([width(400), width(50)]).toEqual([10, 40]);
});

test('a task that takes no time is still drawn', () => {
  expect(drawTimeline([task('a', 5, 5)])[0]).toMatch(/ █·{39} 0.0 ms$/);
  expect(drawTimeline([task('a', 0, 9), task('b', 9, 9)])[1]).toMatch(/ ·{39}█ 0.0 ms$/);
});

test('many tasks with long, odd names fit in nine lines of 80 columns', () => {
  const label = `${'deep/'.repeat(40)}new\nline.txt`;
  const lines = drawTimeline(Array.from({ length: 100 }, (_, at) => task(label, at, at + 1)));
  expect(lines).toHaveLength(9);
  expect(lines[0]).toContain('  …p/deep/new?line.txt ');
  expect(lines[8]).toContain('and 92 more');
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(80);
});

test('says so when there is nothing to draw', () => {
  expect(drawTimeline([])).toEqual(['  (no tasks)']);
});
