import {
  allSettled,
  type Callback,
  type Done,
  fetchAll,
  fetchRace,
  filter,
  forEach,
  map,
  mapSettled,
  namedTasks,
  parallel,
  race,
  reject,
  series,
} from 'asynclets';
import { expectTypeOf, test } from 'vitest';

test('takes a generic record in promise style', <K extends string, V, R>() => {
  type Input = Record<K, V>;
  (all: Input, fn: (value: V, key: K) => Promise<R>): Promise<Record<K, R>> => map(all, fn);
  (all: Input): Promise<Record<K, [K, V]>> => map(all, (value, key): [K, V] => [key, value]);
  (all: Input, fn: (value: V) => Promise<R>): Promise<Record<K, PromiseSettledResult<R>>> =>
    mapSettled(all, fn, { limit: 2 });
  (all: Input, fn: (value: V, key: K) => R): Promise<void> => forEach(all, fn);
  (all: Input, fn: (value: V) => boolean): Promise<Partial<Input>> => filter(all, fn);
  (all: Input, fn: (value: V) => boolean): Promise<Partial<Input>> => reject(all, fn);
  // @ts-expect-error: the wrong value type
  (all: Input) => map(all, (value: number) => value);
  // @ts-expect-error: some keys may be gone
  (all: Input): Promise<Input> => filter(all, () => true);
});

test('takes a generic record in callback style', <K extends string, V, R>() => {
  type Input = Record<K, V>;
  type Fn<T> = (value: V, done: Done<T>) => void;
  (all: Input, fn: Fn<R>, end: Callback<Record<K, R>>) => map(all, fn, end);
  (all: Input, fn: Fn<R>, end: Callback<Record<K, PromiseSettledResult<R>>>) =>
    mapSettled(all, fn, { limit: 2 }, end);
  (all: Input, fn: Fn<R>, end: Callback<void>) => forEach(all, fn, end);
  (all: Input, fn: Fn<boolean>, end: Callback<Partial<Input>>) => filter(all, fn, end);
  (all: Input, fn: Fn<boolean>, end: Callback<Partial<Input>>) => reject(all, fn, end);
  // @ts-expect-error: the wrong result type
  (all: Input, fn: Fn<R>, end: Callback<Record<K, string>>) => map(all, fn, end);
});

test('takes other generic objects', () => {
  <K extends PropertyKey>(all: Record<K, number>): Promise<Record<K, string>> =>
    map(all, (n) => n.toFixed());
  <K extends string>(all: Readonly<Record<K, number>>): Promise<Record<K, string>> =>
    map(all, (n) => n.toFixed());
  <O extends Record<string, number>>(all: O): Promise<Record<string, string>> =>
    map(all, (n) => n.toFixed());
  <K extends number>(all: Record<K, string>) => map(all, (_, key): `${number}` => key);
});

test('takes a generic record of URLs, or of items for a named task', <K extends string>() => {
  const named = namedTasks({ measure: async (url: string) => url.length });
  (urls: Record<K, string>): Promise<Record<K, number>> => named.map(urls, 'measure');
  (urls: Record<K, string>): Promise<Record<K, string>> => fetchAll(urls, { as: 'text' });
  (urls: Record<K, URL>): Promise<Partial<Record<K, Response>>> => fetchRace(urls);
});

test('takes a generic record of tasks', <K extends string, V>() => {
  (tasks: Record<K, () => Promise<V>>) => [
    parallel(tasks),
    series(tasks),
    race(tasks),
    allSettled(tasks),
  ];
});

test('takes items that may be a list or an object', async () => {
  const items = [1] as number[] | { a: number };
  expectTypeOf(await map(items, (n) => `${n}`)).toEqualTypeOf<string[] | { a: string }>();
  expectTypeOf(await filter(items, (n) => n > 0)).toEqualTypeOf<number[] | { a?: number }>();
});
