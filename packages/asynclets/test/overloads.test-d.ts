// An overload that steps aside, so that an error is easier to read, must still take every right call.
import {
  type Callback,
  type Done,
  fetchRace,
  map,
  type Options,
  pipe,
  runSeries,
  saga,
  waterfall,
} from 'asynclets';
import { expectTypeOf, test, vi } from 'vitest';

declare const list: number[];
declare const fn: (n: number, done: Done<string>) => void;
declare const step: (n: number) => Promise<number>;
// biome-ignore lint/suspicious/noExplicitAny: callers pass untyped callbacks
declare const untyped: any;

test('takes any kind of final callback', () => {
  expectTypeOf(map(list, fn, untyped)).toBeVoid();
  map(list, fn, untyped, untyped);
  map(list, fn, vi.fn<Callback<string[]>>());
  (done: Done<string[]>) => map(list, fn, done);
  <C extends Callback<string[]>>(callback: C) => map(list, fn, callback);
  <O extends Options<string, number>>(options: O) => map(list, fn, options, () => {});
  (...ending: [Callback<string[]>]) => map(list, fn, ...ending);
  (...ending: [Callback<string[]>] | [null, Callback<string[]>]) => map(list, fn, ...ending);
  runSeries<number>([(done) => done(null, 1)], (_, all) => all satisfies number[]);
});

test('untyped input does not pick an overload for generic code', () => {
  expectTypeOf(map({ a: 1 }, fn, untyped)).toBeVoid();
  map(untyped, fn, (error) => expectTypeOf(error).toEqualTypeOf<Error | null>());
  waterfall(untyped, (_, value) => expectTypeOf(value).toBeUnknown());
  expectTypeOf(saga(untyped)).resolves.not.toEqualTypeOf<[]>();
  expectTypeOf(fetchRace([untyped].slice())).resolves.toEqualTypeOf<Response>();
});

test('the last overload is the one in callback style', () => {
  expectTypeOf<Parameters<typeof map>['length']>().toEqualTypeOf<3 | 4>();
  expectTypeOf<[[], () => void, () => void]>().toExtend<Parameters<typeof map>>();
  expectTypeOf<ReturnType<typeof map>>().toBeVoid();
  map satisfies (items: number[], each: typeof fn, callback: Callback<string[]>) => void;
});

test('pipe takes any number of functions of one type', () => {
  type Same = (value: number) => Promise<number>;
  const s = step;
  expectTypeOf(pipe(...[s, s].slice())).toEqualTypeOf<Same>();
  expectTypeOf(pipe(s, ...[s].slice())(1)).resolves.toBeNumber();
  expectTypeOf(pipe(s, s, s, s, s, s, s, s, s, s, s, s, s)).toEqualTypeOf<Same>();
  expectTypeOf(pipe(s, s, s, s, s, s, s, s, s, s, s, s, (n) => n + 1)).toEqualTypeOf<Same>();
  expectTypeOf(pipe<number>((n) => n + 1, s)).toEqualTypeOf<Same>();
  expectTypeOf<Parameters<typeof pipe>>().toEqualTypeOf<((value: unknown) => unknown)[]>();
  <T>(f: (value: T) => T | PromiseLike<T>): ((value: T) => Promise<T>) => pipe(f, f);
  <T extends object>(f: (value: T) => Promise<T>): ((value: T) => Promise<T>) => pipe(f, f);
  <T>(f: (value: T) => T): ((value: T) => Promise<T>) => pipe(f, f, f);
  <S extends Same[]>(steps: S): Same => pipe(...steps);
});
