// Works out each cell of the README's table "How it compares", by trying the libraries.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { flush } from '@asynclets/dev/testing';
import { readJson, root } from '@asynclets/dev-build/workspace.js';
import { bundlers, gzipped } from '@asynclets/dev-size/bundlers.js';
import { entryWriter } from '@asynclets/dev-size/project.js';
import { theCaller } from '@asynclets/dev-testing/stack-traces.js';
import async from 'async';
import * as full from 'asynclets';
import * as mini from 'asynclets/mini';
import { build } from 'esbuild';
import pMap from 'p-map';
import pTimeout from 'p-timeout';
import { afterEach, expect, test, vi } from 'vitest';

const modules = join(root, 'packages/dev/docs/node_modules');
const never = () => new Promise(() => {});
const ignore = () => {};

/** Whether a task was told to stop: by a signal among its arguments, or by its promise's `cancel`. */
function wasTold({ mock }) {
  const signals = mock.calls[0].flatMap((argument) => [argument, argument?.signal]);
  return (
    signals.some((signal) => signal?.aborted) || mock.results[0].value.cancel.mock.calls.length > 0
  );
}

const endlessTask = () => vi.fn(() => Object.assign(never(), { cancel: vi.fn() }));

const entry = entryWriter();
const sizeOf = async (file) =>
  gzipped(await bundlers.esbuild(entry('default', join(modules, file))));

/** Bundles from source, because the tests run without a build. */
async function sizeOfSource(file) {
  const options = { bundle: true, minify: true, format: 'esm', target: 'es2022', write: false };
  return gzipped((await build({ entryPoints: [file], ...options })).outputFiles[0].text);
}

/** In the order of the table's columns. async awaits only functions that are declared `async`. */
const libraries = [
  ...[
    [mini, 'mini'],
    [full, 'index'],
  ].map(([{ map, timeout }, file]) => ({
    map,
    timeout,
    folder: join(root, 'packages/map'),
    size: () => sizeOfSource(join(root, `packages/map/src/${file}.ts`)),
  })),
  {
    map: async.map,
    timeout: (task, ms) => new Promise((resolve) => async.timeout(task, ms)(resolve)),
    folder: join(modules, 'async'),
    size: () => sizeOf('async/mapLimit.js'),
  },
  {
    map: pMap,
    // It takes a promise, and calls that promise's `cancel` if there is one.
    timeout: (task, milliseconds) => pTimeout(task(), { milliseconds }),
    folder: join(modules, 'p-map'),
    size: () => sizeOf('p-map/index.js'),
  },
];

const rows = {
  async '`map` takes callbacks as well as promises'({ map }) {
    const callback = vi.fn();
    map([1], (n, done) => done(null, n), callback)?.catch(ignore);
    await flush();
    return callback.mock.calls.length > 0;
  },
  async 'A failure aborts the tasks that are running'({ map }) {
    const running = endlessTask();
    const tasks = [running, () => Promise.reject(new Error('failure'))];
    // An `async` function would hide the promise's `cancel`, but async awaits no other.
    const start = (task, ...rest) => task(...rest);
    await map(tasks, map === async.map ? async (...args) => start(...args) : start).catch(ignore);
    return wasTold(running);
  },
  async 'A timeout aborts its task'({ timeout }) {
    vi.useFakeTimers();
    const running = endlessTask();
    await Promise.all([timeout(running, 10).catch(ignore), vi.advanceTimersByTimeAsync(10)]);
    return wasTold(running);
  },
  async "An error's stack names the function that awaited `map`"({ map }) {
    const fail = async () => {
      await flush();
      throw new Error('failure');
    };
    return (await theCaller(() => map([1], fail))).includes('theCaller');
  },
  'Ships its own types': ({ folder }) =>
    existsSync(join(folder, 'index.d.ts')) || 'types' in readJson(join(folder, 'package.json')),
  '`map` alone is under 2 kB': async ({ size }) => (await size()) < 2000,
};

const readme = readFileSync(join(root, 'README.md'), 'utf8');
const [, section] = readme.match(/^## How it compares\n(.*?)^## /ms);
const table = section
  .match(/^\|.*/gm)
  .slice(2)
  .map((line) => line.slice(2, -2).split(' | '));

afterEach(() => void vi.useRealTimers());

test.each(table)('%s', async (title, ...cells) => {
  const found = [];
  for (const library of libraries) found.push((await rows[title](library)) ? 'Yes' : 'No');
  expect(found).toEqual(cells);
});
