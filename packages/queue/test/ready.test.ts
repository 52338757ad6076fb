import { cargo } from '@asynclets/cargo';
import { flush } from '@asynclets/dev/testing';
import { queue } from '@asynclets/queue';
import { describe, expect, test } from 'vitest';

const pauses = {
  'no time': () => {},
  'a few microtasks': async (n) => {
    for (let tick = 0; tick < n % 5; tick++) await null;
  },
  'a turn': flush,
};
const cases = Object.keys(pauses).flatMap((pause) =>
  [1, 2, 3].flatMap((limit) => [1, 4].map((producers) => ({ pause, limit, producers }))),
);

describe.each([
  ['queue', queue],
  ['cargo', (worker, options) => cargo(([item]) => worker(item), { size: 1, ...options })],
])('%s: ready() leaves room for what starting workers push', (_name, create) => {
  test.each(cases)('%o', async ({ pause, limit, producers }) => {
    let seeds = 0;
    const worker = (item) => {
      if (item === 'seed') line.push('link');
      return pauses[pause](item === 'seed' ? ++seeds : 1);
    };
    const line = create(worker, { capacity: 2, limit });
    line.on('error', () => {});
    const produce = async () => {
      for (let n = 0; n < 20; n++) {
        await line.ready();
        line.push('seed');
      }
    };
    await Promise.all(Array.from({ length: producers }, produce));
    await line.idle();
    expect(seeds).toBe(20 * producers);
  });
});
