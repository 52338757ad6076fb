import * as a from 'asynclets';
import { expectTypeOf, test } from 'vitest';

type Row = { id: number };
declare const rows: Row[];
const isRow = (row: Row) => row.id;

test("onProgress's item has the type of the items", () => {
  a.map(rows, isRow, { onProgress: ({ item }) => expectTypeOf(item).toEqualTypeOf<Row>() });
  a.map({ rows }, String, { onProgress: ({ item }) => expectTypeOf(item).toEqualTypeOf<Row[]>() });
  a.map(
    rows,
    (row, done) => done(row),
    { onProgress: ({ item }) => expectTypeOf(item).toEqualTypeOf<Row>() },
    () => {},
  );
  a.mapSettled(rows, isRow, { onProgress: ({ item }) => expectTypeOf(item).toEqualTypeOf<Row>() });
  a.forEach(rows, isRow, { onProgress: ({ item }) => expectTypeOf(item).toEqualTypeOf<Row>() });
  a.filter(rows, isRow, { onProgress: ({ item }) => expectTypeOf(item).toEqualTypeOf<Row>() });
  a.find(rows, isRow, { onProgress: ({ item }) => expectTypeOf(item).toEqualTypeOf<Row>() });
  a.sortBy(rows, isRow, { onProgress: ({ item }) => expectTypeOf(item).toEqualTypeOf<Row>() });
  a.mapStream(rows, isRow, { onProgress: ({ item }) => expectTypeOf(item).toEqualTypeOf<Row>() });
  a.mapBatches(rows, 2, String, {
    onProgress: ({ item }) => expectTypeOf(item).toEqualTypeOf<Row[]>(),
  });
  a.reduce(rows, (sum) => sum, 0, {
    onProgress: ({ item }) => expectTypeOf(item).toEqualTypeOf<Row>(),
  });
  a.times(2, String, { onProgress: ({ item }) => expectTypeOf(item).toEqualTypeOf<number>() });
});

test('options that name no item type still fit', () => {
  const options: a.Options = { onProgress: (progress: a.Progress) => progress.item };
  expectTypeOf(a.map(rows, isRow, options)).toEqualTypeOf<Promise<number[]>>();
});

test("actualWeight gets the task's result, and only on a rate limiter", () => {
  const ask = async () => ({ tokens: 1 });
  a.rateLimiter(1, 1, { capacity: 0 })(ask, {
    actualWeight: (reply) => reply.tokens,
  }) satisfies Promise<{ tokens: number }>;
  const run = a.rateLimiter({ tokens: { count: 1, ms: 1 } }, { capacity: 0 });
  run(ask, { actualWeight: (reply) => ({ tokens: reply.tokens }) });
  // @ts-expect-error It needs an object.
  run(ask, { actualWeight: (reply) => reply.tokens });
  // @ts-expect-error A slot has no weight to correct.
  a.limiter(1)(ask, { actualWeight: () => 1 });
  a.rateLimiter(1, 1) satisfies a.Limiter;
});
