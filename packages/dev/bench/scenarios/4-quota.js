// How long a batch takes under a quota of tokens. The clock is virtual, so overhead does not count.
import assert from 'node:assert/strict';
import { install } from '@sinonjs/fake-timers';
import { rateLimiter, sleep } from 'asynclets';
import { range } from '../catalog.js';

const size = 500;
const [QUOTA, MINUTE, RESERVED, USED] = [100_000, 60_000, 4000, 1000];

/** Gives the virtual milliseconds that all the calls take, and checks every minute of them. */
const timeToAsk = (options) => async (items) => {
  const clock = install({ toFake: ['setTimeout', 'clearTimeout', 'performance'], loopLimit: 1e5 });
  try {
    const rate = rateLimiter({ tokens: { count: QUOTA, ms: MINUTE } });
    const starts = [];
    async function ask() {
      starts.push(performance.now());
      await sleep(2000);
      return USED;
    }
    const calls = items.map(() => rate(ask, { weight: { tokens: RESERVED }, ...options }));
    const end = Promise.all(calls).then(() => performance.now());
    await clock.runAllAsync();
    for (const from of starts) {
      const inMinute = starts.filter((start) => start >= from && start < from + MINUTE);
      assert.ok(inMinute.length * USED <= QUOTA);
    }
    return (await end) - starts[0];
  } finally {
    clock.uninstall();
  }
};

export default [
  {
    group: 'Flows',
    name: 'a quota of tokens',
    shown:
      '`rateLimiter` with `actualWeight`, over 500 calls of 2 s that reserve 4,000 tokens and use 1,000, under 100,000 a minute',
    size,
    measures: 'virtual time',
    input: () => range(size),
    contenders: {
      asynclets: timeToAsk({ actualWeight: (tokens) => ({ tokens }) }),
      'by the estimate': timeToAsk({}),
    },
    targets: [{ against: ['by the estimate'], most: 0.3 }],
  },
];
