// How long a stream takes when a few items are slow. The clock is virtual, so overhead does not count.
import assert from 'node:assert/strict';
import { createClock } from '@sinonjs/fake-timers';
import { mapStream } from 'asynclets';
import { pMapIterable } from 'p-map';
import { range } from '../catalog.js';

const size = 2000;

/** Gives the virtual milliseconds that it takes to read all of `stream(items, task)`. */
const timeToRead = (stream) => async (items) => {
  const clock = createClock(0, 10 * size);
  const task = (n) =>
    new Promise((resolve) => clock.setTimeout(resolve, n % 100 === 0 ? 5000 : 100, n));
  const results = [];
  const read = async () => {
    for await (const result of stream(items, task)) results.push(result);
    return clock.now;
  };
  const [time] = await Promise.all([read(), clock.runAllAsync()]);
  assert.deepEqual(results, items);
  return time;
};

export default [
  {
    group: 'Flows',
    name: 'a stream with slow items',
    shown:
      '`mapStream` with `limit: 32` and `buffer: 1000`, over 2,000 items of 100 ms of which one in 100 takes 5 s',
    size,
    measures: 'virtual time',
    input: () => range(size),
    contenders: {
      asynclets: timeToRead((items, task) => mapStream(items, task, { limit: 32, buffer: 1000 })),
      'p-map': timeToRead((items, task) =>
        pMapIterable(items, task, { concurrency: 32, backpressure: 1000 }),
      ),
      'with no buffer': timeToRead((items, task) => mapStream(items, task, { limit: 32 })),
    },
    targets: [{ against: ['p-map'], most: 1.05 }],
  },
];
