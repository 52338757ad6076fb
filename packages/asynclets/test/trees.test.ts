// Random trees of calls. For a longer search: TREES=100000 TREES_SEED=2 pnpm vitest run trees
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { checkTree } from '../../dev/testing/trees/check.js';
import { kindsOf } from '../../dev/testing/trees/kinds.js';
import { programs } from '../../dev/testing/trees/programs.js';

const numRuns = Number(process.env.TREES ?? 1000);
const seed = Number(process.env.TREES_SEED ?? 1);

// The two copies share no module, as the ESM and CommonJS builds share none.
vi.resetModules();
const copyKinds = kindsOf(await import('asynclets'), await import('asynclets/mini'));

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('limits, waiting and undoing hold in any tree of calls', {
  timeout: numRuns * 100,
}, async () => {
  const property = fc.asyncProperty(programs, async (program) => {
    expect(await checkTree(program, false, copyKinds)).toEqual([]);
  });
  await fc.assert(property, { seed, numRuns, includeErrorInReport: true });
});

test('they do not hold if signals stop saying who waits', async () => {
  const broken = new Set();
  for (const program of fc.sample(programs, { seed: 1, numRuns: 1000 })) {
    for (const rule of await checkTree(program, true)) broken.add(rule);
  }
  expect([...broken]).toEqual(
    expect.arrayContaining([
      'no limit is passed',
      'no leaf runs once a waiting owner has reported',
      'no function runs under the signal of an owner that is done',
    ]),
  );
});
