import * as a from 'asynclets';
import { expect, test, vi } from 'vitest';

const task = () => 1;
const step = { up: task };
const echo = (item, done) => done(null, item);

test.each([
  ['a generator', (options) => a.map(['row'].values(), task, options), 'row'],
  [
    'a stream',
    (options) =>
      a.map(
        new ReadableStream({ start: (source) => [source.enqueue('row'), source.close()] }),
        task,
        options,
      ),
    'row',
  ],
  ['a promised item', (options) => a.filter([Promise.resolve('row')], task, options), 'row'],
  ['callback style', (options) => a.promisify(a.map)(['row'], echo, options), 'row'],
  ['mapStream', (options) => a.mapStream(['row'], task, options).next(), 'row'],
  ['mapBatches', (options) => a.mapBatches(['row'], 2, task, options), ['row']],
  ['parallel', (options) => a.parallel([task], options), task],
  ['auto', (options) => a.auto({ task }, options), task],
  ['saga', (options) => a.saga([step], options), step],
  ['up', (options) => a.up([step], options)(), step],
])('a progress has the item for %s, and hides it from logs', async (_, call, item) => {
  const onProgress = vi.fn();
  await call({ onProgress });
  const [[progress]] = onProgress.mock.calls;
  expect(progress.item).toEqual(item);
  expect(Object.keys(progress)).not.toContain('item');
});

test('keeps the outcomes of a mapSettled that a saga aborts', async () => {
  const controller = new AbortController();
  const seen = [];
  const onProgress = ({ item, status }) =>
    seen.push([item, status]) === 2 && controller.abort('stop');
  const check = a.withRetry(async (row) => row === 'bad' && Promise.reject(), { attempts: 1 });
  const rows = ['good', 'bad', 'never'].values();
  const up = (context) => a.mapSettled(rows, check, { ...context, limit: 1, onProgress });
  await expect(a.saga([up], { signal: controller.signal })).rejects.toBe('stop');
  expect(seen).toEqual([
    ['good', 'fulfilled'],
    ['bad', 'rejected'],
  ]);
});
