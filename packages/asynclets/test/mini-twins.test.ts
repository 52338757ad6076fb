// Deleting `/mini` from an import never changes what a working program does.
// For a longer search: TWINS=20000 TWINS_SEED=2 pnpm vitest run mini-twins
import * as full from 'asynclets';
import * as mini from 'asynclets/mini';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import * as bursts from '../../dev/testing/twins/bursts.js';
import * as callbacks from '../../dev/testing/twins/callbacks.js';
import * as promises from '../../dev/testing/twins/promises.js';
import * as trees from '../../dev/testing/twins/trees.js';

// Only the full `timeout` warns of a stalled task, and its timer would count as a difference.
vi.mock('../../timeout/src/stall.js');

const numRuns = Number(process.env.TWINS ?? 3000);
const seed = Number(process.env.TWINS_SEED ?? 1);

beforeEach(() => {
  vi.useFakeTimers();
  vi.spyOn(Math, 'random').mockReturnValue(0.37);
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const twins = [
  ...[promises, callbacks].flatMap((suite) =>
    Object.keys(suite.calls).map((name) => [name, suite]),
  ),
  ['debounce', bursts],
];

const compare = (programs, traceOf) =>
  fc.assert(
    fc.asyncProperty(programs, async (program) => {
      expect(await traceOf(mini, program)).toStrictEqual(await traceOf(full, program));
    }),
    { seed, numRuns, includeErrorInReport: true },
  );

test('every mini function is compared with its twin, or is that twin', () => {
  const shared = ['TimeoutError', 'latest', 'scope'];
  expect(Object.keys(mini).sort()).toEqual([...twins.map(([name]) => name), ...shared].sort());
  for (const name of shared) expect(mini[name]).toBe(full[name]);
});

test.each(twins)(
  'mini %s leaves the same trace as the full one',
  { timeout: numRuns * 100 },
  (name, { programs, trace }) =>
    compare(programs, (library, program) => trace(library, name, program)),
);

test(
  'a tree of mini calls leaves the same trace as one of full calls',
  {
    timeout: numRuns * 100,
  },
  () => compare(trees.programs, (library, program) => trees.trace(library, full.saga, program)),
);
