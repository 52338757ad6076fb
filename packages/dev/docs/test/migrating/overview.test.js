import stdlibParallel from '@stdlib/utils-async-parallel';
import arrayParallel from 'array-parallel';
import arraySeries from 'array-series';
import async from 'async';
import asyncEach from 'async-each';
import { map } from 'asynclets';
import * as mini from 'asynclets/mini';
import runParallel from 'run-parallel';
import runSeries from 'run-series';
import { expect } from 'vitest';
import { testGuide } from './guide.js';
import { errorOf } from './run.js';

const dropIns = ['array-series', 'array-parallel', 'async-each', 'run-parallel', 'run-series'];

testGuide('migrating.md', [...dropIns, '@stdlib/utils-async-parallel'], (section) => {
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

  section('@stdlib/utils-async-parallel', { parallel: stdlibParallel }, ({ example, says }) => {
    example(['runParallel', 'parallel']);
    says('The options and `factory` need `asynclets`', () => {
      expect(() => mini.runParallel([], { limit: 1 }, () => {})).toThrow(TypeError);
      expect(mini.runParallel.factory).toBeUndefined();
    });
  });
});
