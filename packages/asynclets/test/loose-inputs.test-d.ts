import type { ItemFunction } from 'asynclets';
import * as a from 'asynclets';
import * as mini from 'asynclets/mini';
import { describe, expectTypeOf, test } from 'vitest';

interface Row {
  id: number;
}

const parsed = JSON.parse('[]');

describe('an input of type any', () => {
  test('gives a result that is both a list and a record', async () => {
    const texts = await a.map(parsed, async (row, index) => `${row.id}${index * 2}`);
    expectTypeOf([texts.join(), texts.first]).toEqualTypeOf<(string | undefined)[]>();
    await a.map(parsed, (_, key) => key.toUpperCase());
    (await a.map(parsed, (row: Row, index: number) => row.id * index)).join();
    await a.forEach(parsed, (row, index) => row.id + index * 2);
    (await a.filter(parsed, (row, index) => row.id > index)).join();
    (await a.reject(parsed, (row, index) => row.id > index)).join();
    expectTypeOf((await a.filter(parsed, (row): row is Row => !!row)).pop()).toEqualTypeOf<
      Row | undefined
    >();
    (await a.mapSettled(parsed, String)).map(({ status }) => status);
    (await a.fetchAll(parsed, { as: 'text' })).join();
  });

  test('does so in callback style', () => {
    const label = (row: Row, done: a.Done<string>) => done(null, `${row.id}`);
    a.map(parsed, label, (_, texts) =>
      expectTypeOf(texts.pop()).toEqualTypeOf<string | undefined>(),
    );
    a.mapSettled(parsed, label, (_, outcomes) => outcomes.map(({ status }) => status));
    a.filter(parsed, label, (_, rows) => rows.join());
    a.forEach(parsed, label, (error) => error?.message);
    a.map(
      parsed,
      (row, done) => done(null, row.id),
      (_, ids) => ids.join(),
    );
    a.map(parsed, label, { limit: 1 }, (_, texts) => texts.first);
  });

  test('has items of type any', () => {
    a.mapStream(parsed, (row) => row.id);
    a.sortBy(parsed, (row) => row.id);
    a.groupBy(parsed, (row) => row.id);
    a.flatMap(parsed, (row) => [row.id]);
    a.find(parsed, (row) => row.id);
    a.some(parsed, (row) => row.id);
    a.every(parsed, (row) => row.id);
    a.reduce(parsed, (sum, row) => sum + row.id, 0);
    a.reduceRight(parsed, (sum, row) => sum + row.id, 0);
    a.mapBatches(parsed, 2, (rows) => rows.map((row) => row.id));
    a.asyncEach(parsed, (row) => row.id);
    mini.map(parsed, (row) => row.id);
    mini.filter(parsed, (row) => row.id);
  });

  test('unless the function declares them', () => {
    expectTypeOf(a.sortBy(parsed, (row: Row) => row.id)).toEqualTypeOf<Promise<Row[]>>();
    expectTypeOf(mini.filter(parsed, (row: Row) => row.id)).toEqualTypeOf<Promise<Row[]>>();
  });
});

test('the mini entries take a union of lists, and a list of a generic type', () => {
  const list = [] as string[] | number[];
  expectTypeOf(mini.map(list, (item) => item)).toEqualTypeOf<Promise<(string | number)[]>>();
  expectTypeOf(mini.filter(list, (item) => item)).toEqualTypeOf<Promise<(string | number)[]>>();
  expectTypeOf(mini.reject(list, (item) => item)).toEqualTypeOf<Promise<(string | number)[]>>();
  const idsOf = <L extends Row[]>(rows: L): Promise<number[]> => mini.map(rows, (row) => row.id);
  const kept = <L extends Row[]>(rows: L): Promise<Row[]> => mini.filter(rows, (row) => row.id);
  const compact = <T>(items: (T | undefined)[]): Promise<T[]> =>
    mini.filter(items, (item): item is Awaited<T> => item !== undefined);
  expectTypeOf([idsOf, kept, compact]).toBeArray();
});

test('a Map is no list of tasks, but its values are', () => {
  const tasks = new Map([['db', async () => 1]]);
  // @ts-expect-error: a Map
  a.parallel(tasks);
  // @ts-expect-error: a Map
  a.race(tasks as ReadonlyMap<string, () => Promise<number>>);
  // @ts-expect-error: a Map
  a.any(tasks);
  // @ts-expect-error: a Map
  a.allSettled(tasks);
  // @ts-expect-error: a Map
  a.runParallel(tasks);
  // @ts-expect-error: a Map
  mini.parallel(tasks);
  // @ts-expect-error: a Map
  mini.race(tasks);
  // @ts-expect-error: a Map
  mini.any(tasks);
  expectTypeOf(a.parallel(tasks.values())).toEqualTypeOf<Promise<number[]>>();
  const withGet = Object.assign(new Set(tasks.values()), { get: () => 1 });
  expectTypeOf(mini.parallel(withGet)).toEqualTypeOf<Promise<number[]>>();
});

test('a waterfall that has a first step cannot give the initial value', () => {
  const steps = [(n: number) => n * 2];
  expectTypeOf(a.waterfall([() => 1, ...steps])).toEqualTypeOf<Promise<number>>();
  expectTypeOf(mini.waterfall([() => 1, ...steps])).toEqualTypeOf<Promise<number>>();
  expectTypeOf(a.waterfall(steps)).toEqualTypeOf<Promise<number | undefined>>();
});

test('a list of systems in a variable keeps its state if it is declared as const', async () => {
  const systems = [
    { rc: 0, up: () => {} },
    { rc: 1, up: async () => ({ url: 'db' }) },
  ] as const;
  expectTypeOf((await a.up(systems)()).url).toEqualTypeOf<string>();
});

test('ItemFunction is exported', () => {
  const label: ItemFunction<number, string> = (n, index, { signal }) => `${n}${index}${signal}`;
  expectTypeOf<mini.ItemFunction<number, string>>().toEqualTypeOf<typeof label>();
  expectTypeOf(a.map([1], label)).toEqualTypeOf<Promise<string[]>>();
});
