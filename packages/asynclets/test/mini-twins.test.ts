// Deleting `/mini` from an import never changes what a working program does.
// For a longer search: TWINS=20000 TWINS_SEED=2 pnpm vitest run mini-twins
import * as full from 'asynclets';
import * as mini from 'asynclets/mini';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import * as callbacks from '../../dev/testing/twins/callbacks.js';
import * as promises from '../../dev/testing/twins/promises.js';

const numRuns = Number(process.env.TWINS ?? 600);
const seed = Number(process.env.TWINS_SEED ?? 1);

beforeEach(() => {
  vi.useFakeTimers();
  vi.spyOn(Math, 'random').mockReturnValue(0.37);
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test('every mini function is compared with its twin', () => {
  const compared = [...Object.keys(promises.calls), ...Object.keys(callbacks.calls)];
  expect(Object.keys(mini).sort()).toEqual([...compared, 'TimeoutError'].sort());
  expect(mini.TimeoutError).toBe(full.TimeoutError);
});

describe.each([
  ['promise', promises],
  ['callback', callbacks],
])('in %s style', (_, { calls, programs, trace }) => {
  test.each(Object.keys(calls))(
    'mini %s leaves the same trace as the full one',
    { timeout: numRuns * 100 },
    async (name) => {
      const property = fc.asyncProperty(programs, async (program) => {
        expect(await trace(mini, name, program)).toStrictEqual(await trace(full, name, program));
      });
      await fc.assert(property, { seed, numRuns, includeErrorInReport: true });
    },
  );
});
