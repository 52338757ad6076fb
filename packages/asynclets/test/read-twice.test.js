// A source that can be read only once never gives a second call less than all its items.
import { createInterface } from 'node:readline';
import { PassThrough, Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import * as full from 'asynclets';
import * as mini from 'asynclets/mini';
import { describe, expect, test, vi } from 'vitest';

const { batches, find, forEach, map, mapStream, retry, withRetry } = full;
const failure = new Error('failure');
const ROWS = ['a', 'b', 'c', 'd', 'e'];
const soon = { delay: 0 };

function* generate() {
  yield* ROWS;
}

const failsOnce = () => vi.fn(async () => {}).mockRejectedValueOnce(failure);

async function expectRefusal(call, cause) {
  const error = await call.then(
    () => expect.unreachable(),
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toContain('pass an array, or make the source inside the attempt');
  expect(error.cause).toBe(cause);
}

const syncSources = {
  'a generator': generate,
  "a Set's iterator": () => new Set(ROWS).values(),
  batches: () => batches(ROWS, 1),
};
const sources = {
  ...syncSources,
  'a web stream': () => ReadableStream.from(ROWS),
  'a Node stream': () => Readable.from(ROWS),
  'a readline interface': () => createInterface(Readable.from(ROWS.join('\n'))),
  'async batches': () => batches(Readable.from(ROWS), 1),
  mapStream: () => mapStream(ROWS, String),
};

describe.each([
  ['full', full, sources],
  ['mini', mini, syncSources],
])('in the %s entry', (_, library, own) => {
  describe.each(Object.entries(own))('%s', (_, create) => {
    test.each([1, Infinity])('is refused after a failure under a limit of %d', async (limit) => {
      const [rows, save] = [create(), failsOnce()];
      const attempt = vi.fn((context) => library.map(rows, save, { ...context, limit }));
      await expectRefusal(library.retry(attempt, { ...soon, attempts: Infinity }), failure);
      expect(attempt).toHaveBeenCalledTimes(2);
    });

    test('is refused after it was read to its end, and a later step failed', async () => {
      const [rows, commit] = [create(), failsOnce()];
      const attempt = () => library.map(rows, String).then(commit);
      await expectRefusal(library.retry(attempt, soon), failure);
    });

    test('is refused with no retry too', async () => {
      const rows = create();
      await library.map(rows, failsOnce()).catch(() => {});
      await expectRefusal(library.map(rows, String), failure);
    });
  });

  test('a source that has thrown is refused', async () => {
    const rows = ROWS.values();
    rows.next = () => {
      throw failure;
    };
    await library.map(rows, String).catch(() => {});
    await expectRefusal(library.map(rows, String), failure);
  });

  test('a race spends a generator, and leaves the rest of an array iterator', async () => {
    const [closed, open] = [generate(), ROWS.values()];
    for (const rows of [closed, open]) await library.race(rows, { limit: 1 });
    await expectRefusal(library.map(closed, String), undefined);
    expect(await library.map(open, String)).toEqual(ROWS.slice(1));
  });

  test('what makes a new iterator each time is read again', async () => {
    const [rows, save] = [{ [Symbol.iterator]: generate }, failsOnce()];
    expect(await library.retry(() => library.map(rows, save), soon)).toHaveLength(5);
  });

  test('a frozen iterator can be read', async () => {
    expect(await library.map(Object.freeze(generate()), String)).toEqual(ROWS);
  });
});

test('an array iterator that find left half read can be read on', async () => {
  const rows = ROWS.values();
  await find(rows, (row) => row === 'b', { limit: 1 });
  expect(await map(rows, String)).toEqual(['c', 'd', 'e']);
});

test.each([
  ['batches', (rows, save) => forEach(batches(rows, 2), save, { limit: 1 })],
  ['mapBatches', (rows, save) => full.mapBatches(rows, 2, save, { limit: 1 })],
  ['mapStream', (rows, save) => forEach(mapStream(rows, String, { limit: 1 }), save, { limit: 1 })],
  [
    'a loop over mapStream',
    async (rows, save) => {
      for await (const row of mapStream(rows, String, { limit: 1 })) await save(row);
    },
  ],
  ['reduceRight', (rows, save) => full.reduceRight(rows, save, 0)],
  [
    'getMany',
    (rows, save) => new full.BatchCache({ loadMany: (keys) => keys }).getMany(rows).then(save),
  ],
])('an iterator is refused when %s is made inside the attempt', async (_, read) => {
  const [rows, save] = [ROWS.values(), failsOnce()];
  await expectRefusal(
    retry(() => read(rows, save), soon),
    failure,
  );
});

test('withRetry refuses a source inside an argument', async () => {
  const save = failsOnce();
  await expectRefusal(
    withRetry(({ rows }) => map(rows, save), soon)({ rows: generate() }),
    failure,
  );
});

describe('withRetry round code of the user', () => {
  const fullDisk = () => new Writable({ write: (_chunk, _encoding, done) => done(failure) });

  test.each([
    ['pipeline', () => Readable.from(ROWS), (rows) => pipeline(rows, fullDisk())],
    ['a web stream', sources['a web stream'], (rows) => rows.cancel().then(failsOnce())],
    ['an iterator', generate, (rows) => failsOnce()(rows.next())],
    ['a destroyed stream', () => new PassThrough(), (rows) => failsOnce()(rows.destroy())],
  ])('does not try again after %s', async (_, create, upload) => {
    const attempt = vi.fn(upload);
    await expectRefusal(withRetry(attempt, soon)(create()), failure);
    expect(attempt).toHaveBeenCalledTimes(1);
  });

  test('tries again if its stream had ended before the call', async () => {
    const [request, save] = [Readable.from(ROWS), failsOnce()];
    await request.toArray();
    await withRetry(save, soon)(request);
    expect(save).toHaveBeenCalledTimes(2);
  });
});
