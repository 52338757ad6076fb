import stdlibParallel from '@stdlib/utils-async-parallel';
import arrayParallel from 'array-parallel';
import arraySeries from 'array-series';
import async from 'async';
import asyncEach from 'async-each';
import { map, runParallel as ourParallel, waterfall } from 'asynclets';
import * as mini from 'asynclets/mini';
import runParallel from 'run-parallel';
import runParallelLimit from 'run-parallel-limit';
import runSeries from 'run-series';
import runWaterfall from 'run-waterfall';
import { expect } from 'vitest';
import { testGuide } from './guide.js';
import { after, calledBack, errorOf } from './run.js';

const dropIns = ['array-series', 'array-parallel', 'async-each', 'run-parallel', 'run-series'];
const others = ['run-waterfall', 'run-parallel-limit', '@stdlib/utils-async-parallel'];

testGuide('migrating.md', [...dropIns, ...others], (section) => {
  section('What differs everywhere', async, ({ example, says }) => {
    example(
      ['promisify(map)', 'map'],
      ['(n) => promisify(double)(n)', 'async (n) => (await n) * 2'],
      ['map([1, 2], double, { limit: 1 }', 'mapSeries([1, 2], double'],
    );
    says('A bare number there is a `TypeError`', async () => {
      expect(await errorOf(() => map([1], String, 4))).toBeInstanceOf(TypeError);
    });
  });

  const namesakes = { arrayParallel, arraySeries, asyncEach, runParallel, runSeries };
  section('The drop-ins', namesakes, ({ example }) => example());

  section(
    'run-waterfall and run-parallel-limit',
    { runWaterfall, runParallelLimit },
    ({ row, says }) => {
      const steps = [after(1, null, 3, 4), (a, b, done) => done(null, a * b, 'area')];
      row(
        'runWaterfall(tasks, callback)',
        (make) => calledBack((callback) => make({ tasks: steps, callback })),
        [null, 12, 'area'],
      );
      const tasks = { a: after(10, null, 1), b: after(10, null, 2), c: after(10, null, 3) };
      row(
        'runParallelLimit(tasks, n, callback)',
        async (make) => [
          await calledBack((callback) => make({ tasks, n: 2, callback })),
          performance.now(),
        ],
        [[null, { a: 1, b: 2, c: 3 }], 20],
      );
      says('A step that throws fails the call', async () => {
        const throwing = [(_done) => JSON.parse('{')];
        expect(() => runWaterfall(throwing, () => {})).toThrow(SyntaxError);
        expect(await calledBack((end) => waterfall(throwing, end))).toEqual([
          expect.any(SyntaxError),
        ]);
      });
      says('A limit of 0 is a `RangeError`', () => {
        expect(() => ourParallel(tasks, { limit: 0 }, () => {})).toThrow(RangeError);
      });
    },
  );

  section('@stdlib/utils-async-parallel', { parallel: stdlibParallel }, ({ example, says }) => {
    example(['runParallel', 'parallel']);
    says('The options and `factory` need `asynclets`', () => {
      expect(() => mini.runParallel([], { limit: 1 }, () => {})).toThrow(TypeError);
      expect(mini.runParallel.factory).toBeUndefined();
    });
  });
});
